// What a file's field can be to a problem: its start, or its shape.
import { InputError } from '../../core/errors.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Start } from '../../model/method.ts';
import type { Contents } from './contents.ts';

/** What shapes the optimum, as opposed to what names it or ends the search for it. */
function essence(problem: Problem | undefined): string {
  return JSON.stringify(problem, (key, value: unknown) =>
    ['title', 'description', 'stop'].includes(key) ? undefined : value,
  );
}

/** Whether it has the grid's shape the other way round, as arrays indexed [x, y] do. */
export function isTransposed({ shape }: Field<ArrayLike<number>>, { domain }: Problem): boolean {
  return shape[0] !== shape[1] && shape.join() === domain.cells.join();
}

/** Says so if the field must be distorted to cover the domain. */
export function stretchNote(
  { shape: [rows, columns] }: Field<ArrayLike<number>>,
  { domain: { size, cells } }: Problem,
): string | undefined {
  const fits = ([width, height]: number[]): boolean =>
    Math.abs(Math.log((columns * height) / (rows * width))) < 0.05;
  if (fits(size) || fits(cells)) return undefined;
  return `The field is ${columns} wide and ${rows} high, and is stretched over the domain’s ${size.join(' × ')}.`;
}

export function fieldIn({ field, result }: Contents): Field<ArrayLike<number>> {
  if (field) return field;
  throw new InputError(
    result
      ? 'The result holds no design. Give that of a run that has taken a step.'
      : 'This is a problem, and holds no design. Give a result, or a field as CSV, NPY or PNG.',
  );
}

export function startFrom(contents: Contents, problem: Problem): Start {
  const design = fieldIn(contents);
  if (!contents.problem && isTransposed(design, problem)) {
    const [rows, columns] = design.shape;
    throw new InputError(
      `The field has ${rows} rows of ${columns} values, but the grid has ${columns} rows of ${rows} cells. ` +
        'It looks transposed: save it with a row for each row of cells.',
    );
  }
  return { design, foreign: essence(contents.problem) !== essence(problem) };
}

/** The problem with all that lies outside the field's solid kept void, and the share that is left. */
export function withShape(
  problem: Problem,
  field: Field<ArrayLike<number>>,
): { problem: Problem; share: number } {
  const shape = cellShape(problem.domain);
  // Up to twice as fine as the grid, so that the outline gains from a higher resolution.
  const detail = shape.map((cells, axis) =>
    field.shape[axis] >= 2 * cells && shape[0] * shape[1] <= 30_000 ? 2 * cells : cells,
  );
  const data = Array.from(resample(field, detail), (value) => Number(value < 0.5));
  const share = 1 - data.reduce((sum, outside) => sum + outside) / data.length;
  if (share === 0 || share === 1) {
    throw new InputError(
      `The picture is all ${share === 0 ? 'light' : 'dark'}, so it gives no shape. Draw the domain dark on a light ground.`,
    );
  }
  const keep = [...problem.keep, { at: { mask: { shape: detail, data } }, as: 'void' as const }];
  return { problem: { ...problem, keep }, share };
}
