import { createHash } from 'node:crypto';
import { InputError, messageOf } from '../../core/errors.ts';
import { inFull, LIMITS } from '../../core/limits.ts';
import { applySettings, type Setting } from '../../io/settings.ts';
import type { Problem } from '../../methods/registry.ts';
import { parseSetFlag } from '../set-flag.ts';

export interface Axis {
  path: string;
  values: string[];
}

/** One point of the grid. */
export interface Case {
  /** From 1, with the last axis running fastest. */
  number: number;
  settings: Setting[];
  /** Of its files, without an ending. */
  name: string;
}

/** At the commas that are in no brackets or quotes. */
function splitValues(text: string): string[] {
  const values = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(/"(?:\\.|[^"\\])*"|./gs)) {
    depth += Number(piece === '[' || piece === '{') - Number(piece === ']' || piece === '}');
    if (piece === ',' && depth === 0) values.push('');
    else values[values.length - 1] += piece;
  }
  return values.map((value) => value.trim());
}

export function parseAxes(flags: string[]): Axis[] {
  const axes = flags.map(parseSetFlag).map(([path, text]) => ({ path, values: splitValues(text) }));
  axes.forEach(({ path, values }, index) => {
    if (values.includes(''))
      throw new InputError(`--vary ${path} has an empty value. Write them as ${path}=a,b,c.`);
    if (new Set(values).size < values.length)
      throw new InputError(
        `--vary ${path} repeats a value. Give each once, and write decimals with a point.`,
      );
    if (axes.findIndex((axis) => axis.path === path) < index)
      throw new InputError(`${path} is varied twice. Put all its values in one --vary.`);
  });
  if (axes.reduce((count, { values }) => count * values.length, 1) > LIMITS.sweepRuns)
    throw new InputError(`The grid has over ${inFull(LIMITS.sweepRuns)} runs. Vary fewer values.`);
  return axes;
}

export function parseShard(text: string): { index: number; count: number } {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`"${text}" is not a shard. Write i/n with i from 1 to n, such as 2/8.`);
}

/**
 * A name tells the settings, and ends in a digest of all that decides the result. So a grid that
 * has grown finds its earlier runs, and another problem never takes or overwrites them.
 */
export function casesOf(base: Problem, axes: Axis[]): Case[] {
  const grid = axes.reduce<Setting[][]>(
    (rows, { path, values }) =>
      rows.flatMap((row) => values.map((value): Setting[] => [...row, [path, value]])),
    [[]],
  );
  const common = createHash('sha256').update(JSON.stringify(base));
  return grid.map((settings, index) => {
    const words = settings.map((setting) =>
      setting
        .join('-')
        .replace(/[^\w.-]+/g, '_')
        .replace(/_$/, '')
        .replace('-_', '-'),
    );
    const digest = common.copy().update(JSON.stringify(settings)).digest('hex').slice(0, 10);
    return { number: index + 1, settings, name: `${words.join('_').slice(0, 120)}_${digest}` };
  });
}

/** If no case is valid the mistake is in the command, and not in a case. */
export function requireOneValid(base: Problem, cases: Case[]): void {
  let first: unknown;
  for (const { settings } of cases) {
    try {
      return void applySettings(base, settings);
    } catch (error) {
      first ??= error;
    }
  }
  throw new InputError(messageOf(first));
}
