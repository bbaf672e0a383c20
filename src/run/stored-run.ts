import { isTable } from '../io/mesh-check.ts';
import { densityOf, type HistoryEntry, type Result, type Status } from '../io/result-file.ts';
import { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import { analyse, isMeshDesign, storedNames, type Problem } from '../methods/registry.ts';
import type { Frame } from '../optimize/frame.ts';
import { entryOf, resultOf } from './run.ts';

/** A design that comes ready-made: a whole result, or a density by itself. */
export type Stored = { result: Result } | { density: Field<ArrayLike<number>> };

/** A design on a mesh has stored all its fields already. */
function frameOf(result: Result, workspace: Workspace): Frame {
  const { problem, iterations: iteration, objective, metrics, solver, warnings } = result;
  if (!isMeshDesign(problem))
    return analyse(problem, densityOf(result), workspace, result.fields.design);
  const numbers = { iteration, objective: objective ?? NaN, change: 0, metrics };
  return { ...numbers, fields: {}, solver: solver ?? '', warnings };
}

/** It stands in for a run that has ended. One analysis gives it the fields that files leave out. */
export class StoredRun {
  readonly frame: Frame;
  readonly history: HistoryEntry[];
  readonly status: Status;
  /** The objective that a result holds, and that of its density. */
  readonly fromFile?: { stored: number; analysed?: number };
  private readonly saved: Result;

  constructor(
    readonly problem: Problem,
    stored: Stored,
  ) {
    const workspace = Workspace.acquire();
    try {
      const frame =
        'result' in stored
          ? frameOf(stored.result, workspace)
          : analyse(problem, stored.density, workspace);
      const entry = entryOf(problem, frame, 0);
      const saved =
        'result' in stored
          ? stored.result
          : resultOf(problem, frame, {
              history: [entry],
              status: 'stopped',
              steered: true,
              backend: 'cpu',
            });
      // What the file holds comes first, since an analysis cannot know how the run went.
      const held = storedNames(problem).flatMap((name) => {
        const field =
          name === 'design' ? (saved.fields.design ?? saved.fields.density) : saved.fields[name];
        const sound =
          name === 'design' ||
          (isTable(field) &&
            (!frame.fields[name] || frame.fields[name]().shape.join() === field.shape.join()));
        return sound
          ? [[name, (): Field => ({ ...field, data: Float64Array.from(field.data) })] as const]
          : [];
      });
      this.frame = {
        ...frame,
        warnings: saved.warnings,
        fields: { ...frame.fields, ...Object.fromEntries(held) },
      };
      this.history = saved.history.length > 0 ? saved.history : [entry];
      this.status = saved.status;
      this.saved = saved;
      if ('result' in stored && saved.objective !== null)
        this.fromFile = {
          stored: saved.objective,
          analysed: isMeshDesign(problem) ? undefined : frame.objective,
        };
    } finally {
      workspace.release();
    }
  }

  result(): Result {
    return this.saved;
  }

  close(): void {
    // It holds no workspace.
  }
}
