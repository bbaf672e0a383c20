import { readContents } from '../io/import/contents.ts';
import { startFrom } from '../io/import/uses.ts';
import { parseProblem } from '../io/problem-file.ts';
import type { HistoryEntry, Result } from '../io/result-file.ts';
import type { Field } from '../mesh/field.ts';
import { loadEngine, type ProblemInput } from '../methods/registry.ts';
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
  /** A result or a field to continue from, on any grid. The text or bytes of a JSON, CSV, NPY or PNG file will do. */
  start?: Result | Field<ArrayLike<number>> | string | Uint8Array;
}

export async function runToEnd(run: Run, { signal, onFrame }: OptimizeOptions): Promise<Result> {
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
          if (fields || run.frame === frame) return (fields ??= savedFields(run.problem, frame));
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

/** Solves a problem. Rejects, with a message that names the mend, if it is invalid or ill-posed. */
export async function optimize(
  problem: ProblemInput | Result,
  options: OptimizeOptions = {},
): Promise<Result> {
  const parsed = parseProblem(problem);
  const { start } = options;
  const from = start === undefined ? undefined : startFrom(readContents(start), parsed);
  await loadEngine(parsed.method);
  return await runToEnd(new Run(parsed, from), options);
}
