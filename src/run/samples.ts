// Designs as the page shows them, and the one-off jobs that make them.
import { threshold } from '../design/projection.ts';
import { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import { analyse, tablesOf, type Problem } from '../methods/registry.ts';
import type { Frame } from '../model/method.ts';
import { Run, takeFields } from './run.ts';

/** A frame's copy, in single precision, that can be posted and kept. */
export interface Sample {
  problem: Problem;
  iteration: number;
  objective: number;
  metrics: Record<string, number>;
  fields: Record<string, Field<Float32Array>>;
}

export function copyFields(frame: Pick<Frame, 'fields'>, names: string[]): Sample['fields'] {
  const fields: Sample['fields'] = {};
  for (const [name, { shape, data }] of Object.entries(takeFields(frame, names)))
    fields[name] = { shape, data: new Float32Array(data) };
  return fields;
}

export function sampleOf(problem: Problem, frame: Frame): Sample {
  const { iteration, objective, metrics } = frame;
  return {
    problem,
    iteration,
    objective,
    metrics,
    fields: copyFields(frame, Object.keys(frame.fields)),
  };
}

/** A fresh run to its end. */
export function solveSample(problem: Problem): Sample {
  const run = new Run(problem);
  try {
    while (run.step());
    if (!run.frame || run.failure) throw new Error(run.failure);
    return sampleOf(problem, run.frame);
  } finally {
    run.close();
  }
}

export function analyseSample(
  problem: Problem,
  density: Field<ArrayLike<number>>,
  design?: Field<ArrayLike<number>>,
): Sample {
  return Workspace.lend((workspace) =>
    sampleOf(problem, analyse(problem, density, workspace, design)),
  );
}

/** The same amount of material with no grey in it, analysed again. */
export function thresholdSample({ problem, fields: { density, design } }: Sample): Sample {
  const crisp = { shape: density.shape, data: threshold(density.data) };
  return analyseSample(problem, crisp, tablesOf(problem).design && design);
}

/** Whether thresholding cut a member that the design needs: the objective worsens by about its own size. */
export function fallsApart(grey: Sample, crisp: Sample): boolean {
  return crisp.objective - grey.objective > 0.9 * Math.abs(grey.objective);
}
