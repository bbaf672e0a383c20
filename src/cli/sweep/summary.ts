import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { encodeContactSheet, tilePicture, type Tile } from '../../io/export/contact-sheet.ts';
import { formatCsv, type Cell } from '../../io/export/tables.ts';
import { readNumber } from '../../io/number-text.ts';
import { goalOf } from '../../methods/registry.ts';
import { formatObjective } from '../../views/wording.ts';
import { countOf } from '../../run/describe.ts';
import { writeOutput } from '../files.ts';
import type { Axis, Case } from './cases.ts';
import { readOutcome, succeeded, type Outcome } from './folder.ts';

const TILES_ON_A_SHEET = 120;

export function describeOutcome({ result, fault }: Outcome): string {
  if (!result || result.message) return `failed: ${result?.message ?? fault}`.replaceAll('\n', ' ');
  const { problem, iterations, status } = result;
  const objective = result.objective ?? result.history.at(-1)?.reading;
  const score = objective === undefined ? [] : [formatObjective(goalOf(problem), objective)];
  const ending = status === 'converged' ? [] : [status];
  return [...score, countOf(iterations, 'iteration'), ...ending].join(' · ');
}

function rowOf({ number, name, settings }: Case, { result, fault }: Outcome): Record<string, Cell> {
  const values = settings.map(([path, text]): [string, Cell] => [
    path,
    Number.isNaN(readNumber(text)) ? text : readNumber(text),
  ]);
  const metrics = Object.entries(result?.metrics ?? {}).map(([metric, value]): [string, Cell] => [
    settings.some(([path]) => path === metric) ? `metrics.${metric}` : metric,
    value,
  ]);
  return {
    run: number,
    ...Object.fromEntries(values),
    status: result?.status ?? 'failed',
    iterations: result?.iterations,
    objective: result?.objective,
    ...Object.fromEntries(metrics),
    seconds: result?.history.reduce((sum, { seconds }) => sum + seconds, 0),
    file: result && `${name}.json`,
    message: result?.message ?? fault ?? result?.warnings.join(' '),
  };
}

async function tileOf({ settings }: Case, outcome: Outcome): Promise<Tile> {
  const { result, fault } = outcome;
  const lines = settings.map((setting) => setting.join(' = '));
  if (!result && !fault) return { lines: [...lines, 'not run yet'], failed: false };
  const picture = result?.iterations ? await tilePicture(result) : undefined;
  return { picture, lines: [...lines, describeOutcome(outcome)], failed: !succeeded(outcome) };
}

/** A row of the sheet is the last axis, where that makes a handy shape. */
function columnsFor(axes: Axis[], count: number): number {
  const last = axes[axes.length - 1].values.length;
  const handy = last >= 2 && last <= (axes.length > 1 ? 10 : 4);
  return handy ? last : Math.min(10, Math.ceil(Math.sqrt(count)));
}

async function writeOnce(folder: string, axes: Axis[], cases: Case[]): Promise<string> {
  const columns = columnsFor(axes, cases.length);
  const perSheet = columns * Math.floor(TILES_ON_A_SHEET / columns);
  const rows: Record<string, Cell>[] = [];
  // They are written after the table, which matters more on a disk that is nearly full.
  const sheets = new Map<string, Uint8Array>();
  for (let first = 0; first < cases.length; first += perSheet) {
    const tiles = [];
    const before = rows.length;
    for (const each of cases.slice(first, first + perSheet)) {
      const outcome = await readOutcome(folder, each);
      if (outcome.result ?? outcome.fault) rows.push(rowOf(each, outcome));
      tiles.push(await tileOf(each, outcome));
    }
    const name = `contact-sheet${first > 0 ? `-${first / perSheet + 1}` : ''}.png`;
    if (rows.length > before) sheets.set(name, encodeContactSheet(tiles, columns));
  }
  const closing = ['seconds', 'file', 'message'];
  const opening = new Set(rows.flatMap(Object.keys).filter((key) => !closing.includes(key)));
  const header = [...opening, ...closing];
  const table = [header, ...rows.map((row) => header.map((key) => row[key]))];
  const path = await writeOutput(join(folder, 'summary.csv'), formatCsv(table));
  for (const [name, sheet] of sheets) await writeOutput(join(folder, name), sheet);
  return path;
}

/**
 * The table and the contact sheets of every case that has ended, whichever shard ran it. If the grid
 * is completed meanwhile they are written again, so the last word is never a stale one. Gives the table's path.
 */
export async function writeSummary(folder: string, axes: Axis[], cases: Case[]): Promise<string> {
  const isComplete = async (): Promise<boolean> => {
    const files = new Set(await readdir(folder));
    return cases.every(({ name }) => files.has(`${name}.json`) || files.has(`${name}.error.txt`));
  };
  const wasComplete = await isComplete();
  const path = await writeOnce(folder, axes, cases);
  return !wasComplete && (await isComplete()) ? writeOnce(folder, axes, cases) : path;
}
