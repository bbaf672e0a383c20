import type { ProblemInput } from '../methods/registry.ts';
import type { Check, Solution, Solve } from '../model/check.ts';
import { optimize } from './optimize.ts';

export interface CheckReport extends Omit<Check, 'compute'> {
  ours: number | null;
  passed: boolean;
}

/** Runs checks one after the other. */
export async function* runChecks(checks: Check[]): AsyncGenerator<CheckReport> {
  const solved = new Map<string, Solution>();
  const solve: Solve = async (problem) => {
    const key = JSON.stringify(problem);
    const solution = solved.get(key) ?? {
      ...(await optimize(problem as ProblemInput)),
      fields: {},
    };
    solved.set(key, solution);
    return solution;
  };
  for (const { compute, ...check } of checks) {
    const ours = await compute(solve);
    const passed = ours !== null && Math.abs(ours - check.expected) <= check.tolerance;
    yield { ...check, ours, passed };
  }
}
