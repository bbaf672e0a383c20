// Designs as the page shows them, and the one-off jobs that make them.
import { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import { analyse, type Problem } from '../methods/registry.ts';
import type { Frame } from '../optimize/frame.ts';
import { Run, takeFields } from './run.ts';

/** A frame's copy, in single precision, that can be posted and kept. */
export interface Sample extends Pick<Frame, 'outcome' | 'constraints' | 'fault'> {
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
  const { iteration, objective, metrics, outcome, constraints, fault } = frame;
  const fields = copyFields(frame, Object.keys(frame.fields));
  return { problem, iteration, objective, metrics, outcome, constraints, fault, fields };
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
