// A density field as a table that looks like the picture, top row first: MATLAB's xPhys.
import { dsvFormat } from 'd3-dsv';
import { InputError } from '../../core/errors.ts';
import type { Field } from '../../mesh/field.ts';
import { WHAT_OPENS } from '../file-kind.ts';
import { readNumber } from '../number-text.ts';
import { asDensities, requireFieldSize } from './densities.ts';

interface Row {
  /** In the file, from 1. */
  line: number;
  cells: string[];
}

/** Comments, and Excel's note of its separator. Its #DIV/0! and #N/A are cells. */
const NO_DATA = /^\s*(#(?![A-Z/0]+[!?]|N\/A|#+[,;\t])|%|```|sep=.\s*$)|^[\s,;"|]*$/;

const SAMPLE_LENGTH = 400_000;

const isNumber = (cell: string): boolean => !Number.isNaN(readNumber(cell));

/** Where a number was meant, but none could be had. */
const isMissing = (cell: string): boolean =>
  /^([-+]?(nan?|inf(inity)?)|n\/a|#[A-Z/0]+[!?]?|#+)$/i.test(cell);

/** Judged by a line of data. A comma is the last choice: beside any other, it is a decimal one. */
function separatorOf(line: string): string {
  const bare = line.replace(/"[^"]*"/g, '0').trim();
  const marked = [';', '\t', '|'].find((separator) => bare.includes(separator));
  return marked ?? (/\d\s+[-+.\d]/.test(bare) ? ' ' : ',');
}

function requireFewValues(text: string): void {
  // Each value takes a digit and a separator at least, so most files need no count.
  if (text.length < 32_000_000) return;
  const values = /\d[\d.e+-]*(,\d+(?=[;\t]))?/gi;
  for (let count = 1; values.test(text); count++) requireFieldSize(count);
}

function rowsOf(text: string): Row[] {
  const lines = text
    .split(/\r\n|\r|\n/)
    .flatMap((content, index) => (NO_DATA.test(content) ? [] : [{ content, line: index + 1 }]));
  const separator = separatorOf(lines[lines.length >> 1]?.content ?? '');
  const format = dsvFormat(separator);
  return lines.map(({ content, line }) => {
    const tidied = separator === ' ' ? content.trim().replace(/\s+/g, ' ') : content;
    const cells = format.parseRows(tidied)[0].map((cell) => cell.trim());
    return { line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
  });
}

/** 0, 1, 2, … or 1, 2, 3, …: numbered rows or columns, which no densities could be. */
function counts(cells: string[]): boolean {
  const values = cells.map(readNumber);
  const counting = values.every((value, k) => value === values[0] + k);
  return counting && [0, 1].includes(values[0]) && values[values.length - 1] > 1;
}

/** A row of mostly numbers is data, even with a slip in it. */
function isHeading({ cells }: Row, width: number): boolean {
  const numbers = cells.filter(isNumber);
  if (counts(numbers)) return true;
  return (
    !cells.some(isMissing) &&
    cells.some((cell) => cell && !isNumber(cell)) &&
    numbers.length < width / 2
  );
}

/** The numbers alone: without titles above them, or labels and empty columns to their left. */
function bodyOf(rows: Row[]): { body: Row[]; skipped: number } {
  const width = rows[rows.length >> 1]?.cells.length ?? 0;
  const first = rows.findIndex((row) => !isHeading(row, width));
  if (first < 0) {
    const cause = rows.length === 0 ? 'The file is empty.' : 'This text is no table of numbers.';
    throw new InputError(`${cause} ${WHAT_OPENS}`);
  }
  const body = rows.slice(first);
  const names = rows[first - 1]?.cells.join().toLowerCase() ?? '';
  if (names.startsWith('iteration,objective'))
    throw new InputError(
      'This is the history of a run, and holds no design. Open its JSON result.',
    );
  if (/^x,y,(z,)?[^,]+$/.test(names))
    throw new InputError(
      'This table has a line for each point. Pivot it to a row for each row of cells.',
    );
  const isMargin = (column: number): boolean => {
    const cells = body.map((row) => row.cells[column] ?? '');
    return counts(cells) || cells.every((cell) => !isNumber(cell) && !isMissing(cell));
  };
  let skipped = 0;
  while (skipped < width - 1 && isMargin(skipped)) skipped++;
  return { body: body.map(({ line, cells }) => ({ line, cells: cells.slice(skipped) })), skipped };
}

function parseTable(text: string): Field & { placeOf(cell: number): string } {
  const { body, skipped } = bodyOf(rowsOf(text));
  const [rows, columns] = [body.length, body[0].cells.length];
  const placeOf = (cell: number): string =>
    `line ${body[rows - 1 - Math.floor(cell / columns)].line}, column ${skipped + (cell % columns) + 1}`;

  const ragged = body.find(({ cells }) => cells.length !== columns);
  if (ragged) {
    throw new InputError(
      `The rows are ragged: line ${body[0].line} has ${columns} values, but line ${ragged.line} ` +
        `has ${ragged.cells.length}. Give every row as many, and with decimal commas, separate them by semicolons.`,
    );
  }
  const data = new Float64Array(rows * columns);
  body.toReversed().forEach(({ cells }, row) => {
    cells.forEach((cell, column) => {
      if (!Number.isNaN((data[row * columns + column] = readNumber(cell)))) return;
      const what = cell === '' ? 'is empty' : `holds "${cell.slice(0, 30)}", which is no number`;
      throw new InputError(
        `The cell at ${placeOf(row * columns + column)} ${what}. Put a density there.`,
      );
    });
  });
  return { shape: [rows, columns], data, placeOf };
}

export function parseCsv(text: string): Field {
  // Its start alone shows a long text of another kind for what it is.
  const sampleEnd = text.length > SAMPLE_LENGTH ? text.lastIndexOf('\n', SAMPLE_LENGTH) : 0;
  if (sampleEnd > SAMPLE_LENGTH / 2) parseTable(text.slice(0, sampleEnd));
  requireFewValues(text);
  const table = parseTable(text);
  const field = asDensities(table, table.placeOf);
  // A single column keeps the order of its lines.
  return table.shape[1] === 1 ? { ...field, data: field.data.reverse() } : field;
}
