import { z } from 'zod';
import { version as packageVersion } from '../../package.json';
import { valueAt } from '../core/paths.ts';
import type { Field } from '../mesh/field.ts';
import type { Problem } from '../methods/registry.ts';
import type { Start } from '../model/method.ts';
import { version } from '../model/scene.ts';
import { unitField } from '../model/values.ts';
import { validate } from './messages.ts';
import { readJson } from './problem-file.ts';

export const VERSION: string = packageVersion;

export type Status = 'converged' | 'max-iterations' | 'stopped' | 'infeasible' | 'failed';

export interface HistoryEntry {
  iteration: number;
  objective: number;
  volume: number;
  change: number;
  seconds: number;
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
  /** `density` and `design`, unless the run ended before its first iteration. */
  fields: Record<string, Field<number[]>>;
}

const startFile = z.object({
  version,
  fields: z
    .object(
      { design: unitField.optional(), density: unitField.optional() },
      { error: 'is missing, so there is no design to start from. Give a result file.' },
    )
    .transform(({ design, density }) => design ?? density)
    .pipe(
      z.custom<z.output<typeof unitField>>(
        Boolean,
        'holds no design. Give the result of a finished run.',
      ),
    ),
});

/** What shapes the optimum, as opposed to what names it or ends the search for it. */
function essence(problem: unknown): string {
  return JSON.stringify({ ...(problem as object), title: '', description: '', stop: null });
}

/** The design to continue from, out of a result or a bare field, as an object, text or bytes. */
export function parseStart(source: unknown, problem: Problem): Start {
  const file = readJson(source);
  const design = valueAt(file, ['shape'])
    ? validate(unitField, file, 'The start')
    : validate(startFile, file, 'The start').fields;
  return { design, foreign: essence(valueAt(file, ['problem'])) !== essence(problem) };
}
