import { parseProblem } from '../io/problem-file.ts';
import type { Check, Solution, Solve } from '../model/check.ts';
import { Run } from './run.ts';

export interface CheckReport extends Omit<Check, 'compute'> {
  ours: number | null;
  passed: boolean;
}

function solutionOf(problem: object): Solution {
  const run = new Run(parseProblem(problem));
  try {
    while (run.step());
    const { iterations, objective, metrics, history } = run.result();
    return { iterations, objective, metrics, history };
  } finally {
    run.close();
  }
}

/** Runs checks one after the other. */
export async function* runChecks(checks: Check[]): AsyncGenerator<CheckReport> {
  const solved = new Map<string, Solution>();
  const solve: Solve = (problem) => {
    const key = JSON.stringify(problem);
    const solution = solved.get(key) ?? solutionOf(problem);
    solved.set(key, solution);
    return Promise.resolve(solution);
  };
  for (const { compute, ...check } of checks) {
    const ours = await compute(solve);
    const passed = ours !== null && Math.abs(ours - check.expected) <= check.tolerance;
    yield { ...check, ours, passed };
  }
}
