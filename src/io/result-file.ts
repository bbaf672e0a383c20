import { z } from 'zod';
import { version as packageVersion } from '../../package.json';
import { InputError } from '../core/errors.ts';
import { valueAt } from '../core/paths.ts';
import type { Field } from '../mesh/field.ts';
import { cellShape } from '../mesh/grid.ts';
import { isDesign, storedNames, tablesOf, type Problem } from '../methods/registry.ts';
import { version } from '../problem/scene.ts';
import { unitField } from '../problem/values.ts';
import { requireSoundMesh } from './mesh-check.ts';
import { validate } from './messages.ts';
import { parseProblem } from './problem-file.ts';

export const VERSION: string = packageVersion;

const STATUSES = ['converged', 'max-iterations', 'stopped', 'infeasible', 'failed'] as const;

export type Status = (typeof STATUSES)[number];

export interface HistoryEntry {
  iteration: number;
  /** These two are null in a plain analysis, which has its main `reading` instead. */
  objective: number | null;
  volume: number | null;
  change: number;
  seconds: number;
  reading?: number;
}

/** The objective, or else the reading. */
export function scoreOf(entry?: Pick<HistoryEntry, 'objective' | 'reading'>): number {
  return entry?.objective ?? entry?.reading ?? NaN;
}

/** A result file. It is plain data: `JSON.stringify` loses nothing. */
export interface Result {
  version: number;
  generator: string;
  problem: Problem;
  status: Status;
  /** Why the run failed. */
  message?: string;
  warnings: string[];
  backend: string;
  solver: string | null;
  /** Whether the run had a start or was edited on the way, so that its problem alone will not repeat it. */
  steered: boolean;
  iterations: number;
  objective: number | null;
  metrics: Record<string, number>;
  history: HistoryEntry[];
  /** `density` and `design`, or an analysis's mesh with all on it, unless the run ended before its first iteration. */
  fields: Record<string, Field<number[]>>;
}

/** JSON writes a number that is not finite as null. */
const measure = z
  .number()
  .nullable()
  .transform((value) => value ?? NaN);

/** What a script may have trimmed away has a default, and what it has added is kept. */
export const resultSchema = z.looseObject({
  version,
  generator: z.string().default('unknown'),
  problem: z.looseObject({}).describe('The problem, with every default filled in.'),
  status: z.enum(STATUSES).default('stopped'),
  message: z.string().optional(),
  warnings: z.array(z.string()).default(() => []),
  backend: z.string().default('cpu'),
  solver: z.string().nullable().default(null),
  steered: z.boolean().default(false),
  iterations: z.int().min(0).default(0),
  objective: z.number().nullable().default(null),
  metrics: z.record(z.string(), measure).default(() => ({})),
  history: z
    .array(
      z.looseObject({
        iteration: z.int(),
        objective: z.number().nullable(),
        volume: z.number().nullable(),
        change: measure,
        seconds: measure,
        reading: measure.optional(),
      }),
    )
    .default(() => []),
  fields: z
    .looseObject({ density: unitField.optional(), design: unitField.optional() })
    .default(() => ({})),
});

export function savedField({ shape, data }: Field): Field<number[]> {
  // JSON has no −0.
  return { shape, data: Array.from(data, (value) => value + 0) };
}

export function isResult(file: unknown): boolean {
  return valueAt(file, ['problem']) !== undefined;
}

export function parseResult(file: unknown): Result {
  const problem = parseProblem(file);
  return { ...validate(resultSchema, file, 'The result'), problem } as Result;
}

/** The density of a result, which must lie on the problem's own grid. */
export function densityOf({ problem, fields: { density } }: Result): Field<number[]> {
  if (!density) {
    throw new InputError('The run ended before its first iteration, so it has no design.');
  }
  if (density.shape.join() === cellShape(problem.domain).join()) return density;
  throw new InputError(
    `The result’s density has the shape [${density.shape.join(', ')}], which does not fit its ` +
      'domain.cells. Put the cells back, or give the result as the start of a new run.',
  );
}

/** Its fields, once they are found fit to draw or to export. */
export function storedFieldsOf(result: Result): Result['fields'] {
  const { problem, fields } = result;
  if (isDesign(problem)) return { ...fields, density: densityOf(result) };
  if (Object.keys(fields).length === 0)
    throw new InputError('The run ended before its first solve, so it has no fields.');
  requireSoundMesh(fields, storedNames(problem), tablesOf(problem), problem.domain.size.length);
  return fields;
}
