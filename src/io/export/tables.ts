import { csvFormatRows } from 'd3-dsv';
import { dump } from 'npyjs';
import type { Result } from '../result-file.ts';
import { fieldOf, rowsFromTop } from './fields.ts';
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

const HISTORY_COLUMNS = ['iteration', 'objective', 'volume', 'change', 'seconds'] as const;

export function encodeCsv(result: Result, { field, history }: EncodeOptions): string {
  if (!history) return formatCsv(rowsFromTop(fieldOf(result, field)));
  const rows = result.history.map((entry) => HISTORY_COLUMNS.map((column) => entry[column]));
  return formatCsv([[...HISTORY_COLUMNS], ...rows]);
}

export function encodeNpy(result: Result, { field }: EncodeOptions): Uint8Array {
  const { shape, data } = fieldOf(result, field);
  return new Uint8Array(dump(Float64Array.from(data), shape));
}
