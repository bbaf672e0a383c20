import { cached } from '../core/memo.ts';
import { reportOf, type CheckReport } from '../evidence/check-report.ts';
import type { Check } from '../evidence/check.ts';
import type { Analyse, Solution, Solve } from '../evidence/readings.ts';
import { parseProblem } from '../io/problem-file.ts';
import { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import { analyse } from '../methods/registry.ts';
import { Run } from './run.ts';

function solutionOf(written: object, design?: Field): Solution {
  const run = new Run(parseProblem(written), design && { design, warm: false });
  const history: Solution['history'] = [];
  try {
    for (let frame; (frame = run.step());)
      history.push({ objective: frame.objective, metrics: { ...frame.metrics } });
    const copy = (name: string): Field =>
      structuredClone(run.frame?.fields[name]?.()) ?? { shape: [0], data: new Float64Array() };
    const last = history.at(-1) ?? { objective: NaN, metrics: {} };
    return { ...last, history, density: copy('density'), design: copy('design') };
  } finally {
    run.close();
  }
}

const read: Analyse = (written, density, reading) =>
  Workspace.lend((workspace) => reading(analyse(parseProblem(written), density, workspace)));

/** Runs the checks of a loaded engine, one after the other. */
export async function* runChecks(checks: Check[]): AsyncGenerator<CheckReport> {
  const solved = new Map<string, Solution>();
  const solve: Solve = (problem, design) =>
    design
      ? solutionOf(problem, design)
      : cached(solved, JSON.stringify(problem), () => solutionOf(problem));
  for (const { compute, ...check } of checks)
    yield reportOf(check, Number((await compute(solve, read)) ?? NaN));
}
