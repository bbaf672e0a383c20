import { parseProblem } from '../io/problem-file.ts';
import { loadEngine } from '../methods/registry.ts';
import type { Check, Solution, Solve } from '../evidence/check.ts';
import { reportOf, type CheckReport } from '../evidence/check-report.ts';
import { Run } from './run.ts';

export type { CheckReport };

async function solutionOf(written: object): Promise<Solution> {
  const problem = parseProblem(written);
  await loadEngine(problem.method);
  const run = new Run(problem);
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
  const solved = new Map<string, Promise<Solution>>();
  const solve: Solve = (problem) => {
    const key = JSON.stringify(problem);
    const solution = solved.get(key) ?? solutionOf(problem);
    solved.set(key, solution);
    return solution;
  };
  for (const { compute, ...check } of checks) yield reportOf(check, await compute(solve));
}
