import { parseProblem } from '../io/problem-file.ts';
import { parseStart, type HistoryEntry, type Result } from '../io/result-file.ts';
import type { Field } from '../mesh/field.ts';
import type { ProblemInput } from '../methods/registry.ts';
import { breathe } from './breathe.ts';
import { Run, savedFields } from './run.ts';

/** The state of a run after one iteration. */
export interface Progress extends HistoryEntry {
  metrics: Result['metrics'];
  warnings: string[];
  /** Copied when first read, which must be before `onFrame` returns. */
  readonly fields: Result['fields'];
}

export interface OptimizeOptions {
  /** Aborting ends the run after the current iteration, with the status `stopped`. */
  signal?: AbortSignal;
  onFrame?(frame: Progress): void;
  /** A result or a field to continue from, on any grid. A result file's text or bytes will do. */
  start?: Result | Field<ArrayLike<number>> | string | Uint8Array;
}

/** Solves a problem. Rejects, with a message that names the mend, if it is invalid or ill-posed. */
export async function optimize(
  problem: ProblemInput | Result,
  { signal, onFrame, start }: OptimizeOptions = {},
): Promise<Result> {
  const parsed = parseProblem(problem);
  const run = new Run(parsed, start === undefined ? undefined : parseStart(start, parsed));
  try {
    while (!signal?.aborted) {
      const frame = run.step();
      if (!frame) break;
      let fields: Result['fields'] | undefined;
      onFrame?.({
        ...run.history[frame.iteration - 1],
        metrics: frame.metrics,
        warnings: frame.warnings,
        get fields() {
          if (fields || run.frame === frame) return (fields ??= savedFields(frame));
          throw new Error('The run has moved on. Read frame.fields inside onFrame to keep them.');
        },
      });
      await breathe();
    }
    return run.result();
  } finally {
    run.close();
  }
}
