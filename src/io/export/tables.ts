import { csvFormatRows } from 'd3-dsv';
import { dump } from 'npyjs';
import { AXES } from '../../mesh/grid.ts';
import { isOnNodes, nodeAt } from '../../mesh/mesh-field.ts';
import { goalOf, optimizes, tablesOf } from '../../methods/registry.ts';
import { rowsOf } from '../../views/plot.ts';
import type { Result } from '../result-file.ts';
import { fieldNames, listedFieldNames, meshFieldNames } from './field-names.ts';
import { centreOfCell, fieldOf, onMesh, rowsFromTop } from './fields.ts';
import type { EncodeOptions } from './options.ts';

export type Cell = string | number | null | undefined;

/** A spreadsheet would run a text that begins as a formula does. An apostrophe keeps it text. */
function formatCell(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  return /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
}

/** Numbers keep every digit. */
export function formatCsv(rows: Cell[][]): string {
  return `${csvFormatRows(rows.map((row) => row.map(formatCell)))}\n`;
}

/** A field that is not on the grid, under a heading. On a mesh, each row begins with its place. */
function listOf(result: Result, name: string): Cell[][] {
  const fields = onMesh(result, [name]);
  const rows = rowsOf(fields[name] ?? fieldOf(result, name));
  const axes = AXES.slice(0, result.problem.domain.size.length);
  if (!meshFieldNames(result.problem).includes(name)) {
    const { course, plot } = goalOf(result.problem);
    const heading =
      tablesOf(result.problem)[name] ??
      {
        plot: plot?.curves.flatMap((curve) => [`${curve}_x`, `${curve}_y`]),
        nodes: axes,
        profile: ['place', ...(course?.curves ?? ['value', 'comparison'])],
      }[name];
    return [rows[0].map((_, k) => heading?.[k] ?? `node_${k}`), ...rows];
  }
  const placeOf = isOnNodes(fields, fields[name]) ? nodeAt : centreOfCell;
  const isVector = placeOf === nodeAt && rows[0].length === 2;
  const columns =
    rows[0].length > 1 ? rows[0].map((_, k) => `${name}_${isVector ? 'xy'[k] : k + 1}`) : [name];
  return [[...axes, ...columns], ...rows.map((row, k) => [...placeOf(fields, k), ...row])];
}

function historyOf({ problem, history }: Result): Cell[][] {
  const measures = optimizes(problem) ? (['objective', 'volume'] as const) : (['reading'] as const);
  const columns = ['iteration', ...measures, 'change', 'seconds'] as const;
  return [[...columns], ...history.map((entry) => columns.map((column) => entry[column]))];
}

export function encodeCsv(result: Result, options: EncodeOptions): string {
  if (options.history) return formatCsv(historyOf(result));
  const { field = fieldNames(result.problem)[0] } = options;
  const listed = listedFieldNames(result.problem).includes(field);
  return formatCsv(listed ? listOf(result, field) : rowsFromTop(fieldOf(result, field)));
}

export function encodeNpy(result: Result, { field }: EncodeOptions): Uint8Array {
  const { shape, data } = fieldOf(result, field);
  return new Uint8Array(dump(Float64Array.from(data), shape));
}
