import { suggest } from '../core/suggest.ts';
import { readContents } from '../io/import/contents.ts';
import { prepareStart } from '../io/import/uses.ts';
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
  /** Copied when first read, which must be before `onFrame` returns or its promise settles. */
  readonly fields: Result['fields'];
}

export interface OptimizeOptions {
  /** Aborting ends the run after the current iteration, with the status `stopped`. */
  signal?: AbortSignal;
  /** The run waits for a promise that it returns, and rejects if that does. */
  onFrame?(frame: Progress): unknown;
  /** A result or a field to continue from, on any grid. The text or bytes of a file that holds one will do. */
  start?: Result | Field<ArrayLike<number>> | ArrayLike<number> | string | Uint8Array;
}

const OPTIONS: (keyof OptimizeOptions)[] = ['signal', 'onFrame', 'start'];

/** `notes` are what there is to say of the inputs. They join the result's warnings. */
export async function runToEnd(
  run: Run,
  { signal, onFrame }: Pick<OptimizeOptions, 'onFrame'> & { signal?: { aborted: boolean } },
  notes: string[] = [],
): Promise<Result> {
  try {
    while (!signal?.aborted) {
      const frame = run.step();
      if (!frame) break;
      let fields: Result['fields'] | undefined;
      await onFrame?.({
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
    const result = run.result();
    return { ...result, warnings: [...notes, ...result.warnings] };
  } finally {
    run.close();
  }
}

function unknownOptions(options: OptimizeOptions): string[] {
  return Object.keys(options)
    .filter((name) => !OPTIONS.includes(name as keyof OptimizeOptions))
    .map((name) => `optimize has no option "${name}", and ignores it. ${suggest(name, OPTIONS)}`);
}

/** Solves a problem. Rejects, with a message that names the mend, if it is invalid or ill-posed. */
export async function optimize(
  problem: ProblemInput | Result,
  options: OptimizeOptions = {},
): Promise<Result> {
  const parsed = parseProblem(problem);
  const ignored = unknownOptions(options);
  for (const warning of ignored) console.warn(warning);
  const { start, notes = [] } =
    options.start === undefined ? {} : prepareStart(readContents(options.start), parsed);
  await loadEngine(parsed.method);
  return await runToEnd(new Run(parsed, start), options, [...ignored, ...notes]);
}
