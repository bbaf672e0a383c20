// How a file's field fits a problem, and the start that it gives.
import { InputError } from '../../core/errors.ts';
import { inFull } from '../../core/limits.ts';
import { formatNumber, mean } from '../../core/numbers.ts';
import type { Field } from '../../mesh/field.ts';
import { cellShape, product } from '../../mesh/grid.ts';
import { isDesign, isMeshDesign, requireDesign, type Problem } from '../../methods/registry.ts';
import type { Start } from '../../optimize/frame.ts';
import { missesNewAnchor } from '../steering.ts';
import type { Contents } from './contents.ts';
import { fromTop88Order } from './densities.ts';

/** What shapes the optimum, as opposed to what names it or ends the search for it. */
function essence(problem: Problem | undefined): string {
  return JSON.stringify(problem, (key, value: unknown) =>
    ['title', 'description', 'stop'].includes(key) ? undefined : value,
  );
}

/** Whether it has the grid's shape the other way round, as arrays indexed [x, y] do. */
export function isTransposed({ shape }: Field<ArrayLike<number>>, { domain }: Problem): boolean {
  return shape[0] !== shape.at(-1) && shape.join() === domain.cells.join();
}

/** Says so if the field must be distorted to cover the domain. */
export function stretchNote(
  { shape }: Field<ArrayLike<number>>,
  { domain: { size, cells } }: Problem,
): string | undefined {
  const counts = shape.toReversed();
  const fits = (sides: number[]): boolean =>
    counts.every(
      (count, axis) => Math.abs(Math.log((count * sides[0]) / (counts[0] * sides[axis]))) < 0.05,
    );
  if (counts.length > size.length || fits(size) || fits(cells)) return undefined;
  return `The field has ${counts.join(' × ')} values, and is stretched over the domain’s ${size.join(' × ')}.`;
}

/** A plane field runs through all of a 3D domain, but not the other way round. */
export function requireRoom({ shape }: Field<ArrayLike<number>>, problem: Problem): void {
  requireDesign(problem);
  if (shape.length <= problem.domain.cells.length) return;
  throw new InputError(
    'The field is 3D and the problem 2D. Take one slice of it, or choose a 3D problem first.',
  );
}

/** The contents with a flat vector laid onto the problem's grid, and a note that says how. */
export function unfolded(contents: Contents, problem: Problem): Contents {
  const { field, note } = contents;
  if (field?.shape.length !== 1 || contents.problem) return contents;
  requireDesign(problem);
  const { cells } = problem.domain;
  const [count, grid] = [inFull(field.data.length), cells.join(' × ')];
  if (field.data.length !== product(cells)) {
    throw new InputError(
      `The field is one line of ${count} values, but the grid has ${grid} = ${inFull(product(cells))} cells. ` +
        'Give the problem the cells that it was made on, or reshape it to a row for each row of cells.',
    );
  }
  const order = `Its ${count} values are laid on ${grid} cells in the order of ${cells.length > 2 ? 'top3d' : 'top88'}: down each column, from the top left.`;
  return {
    field: fromTop88Order(field.data, cells),
    note: [note, `The field is a flat vector. ${order}`].filter(Boolean).join(' '),
  };
}

/** Of a result, the density. Its design variables mean something only to its own method. */
export function fieldIn({ field, result, model }: Contents): Field<ArrayLike<number>> {
  if (result && isMeshDesign(result.problem))
    throw new InputError(
      `A result of ${result.problem.method} has no density on a grid. Only that method can go on from it.`,
    );
  if (field) return result?.fields.density ?? field;
  if (model) throw new InputError('An STL model holds no densities. Give it as the shape instead.');
  throw new InputError(
    result
      ? 'The result holds no design. Give that of a run that has taken a step.'
      : 'This is a problem, and holds no design. Give a result, or a field as CSV, NPY, MAT or PNG.',
  );
}

function startFrom(contents: Contents, problem: Problem): Start {
  const warm = essence(contents.problem) !== essence(problem);
  const own = contents.problem?.method === problem.method && contents.field;
  if (own && isMeshDesign(problem)) return { design: own, warm };
  requireDesign(problem);
  const density = fieldIn(contents);
  const design = own || density;
  requireRoom(design, problem);
  if (!contents.problem && isTransposed(design, problem)) {
    throw new InputError(
      `The field has the shape (${design.shape.join(', ')}), but the grid has (${cellShape(problem.domain).join(', ')}). ` +
        'It looks transposed: save it with x as its last axis, so that a row is a row of cells.',
    );
  }
  return { design, warm };
}

/** A run changes a start that was made for another problem. Its first objective is then not that design's. */
function fadeNote(contents: Contents, problem: Problem): string {
  const [volume, wanted] = [
    isDesign(problem) && mean(Float64Array.from(fieldIn(contents).data)),
    'volumeFraction' in problem && problem.volumeFraction,
  ];
  const change =
    volume !== false && wanted !== false && Math.abs(volume / wanted - 1) > 0.01
      ? `The start has a volume of ${formatNumber(volume, 3)} and the problem ${wanted}, so it was faded towards an even grey`
      : 'The start is not a result of this problem, so it may have been filtered and faded to let material regrow';
  return `${change}. The first objective is that of the changed design, and not of the one given.`;
}

const NEW_ANCHOR =
  'The start has no material at a support, sink or ground that this problem adds, and would never grow there. So it was faded wholly to an even grey.';

/** What a file's contents give a problem as its start, and all that was guessed or changed on the way. */
export function prepareStart(given: Contents, problem: Problem): { start: Start; notes: string[] } {
  const contents = unfolded(given, problem);
  const start = startFrom(contents, problem);
  const density = (): Field<ArrayLike<number>> => fieldIn(contents);
  if (
    contents.problem &&
    'volumeFraction' in problem &&
    missesNewAnchor(contents.problem, problem, density)
  ) {
    const data = new Float64Array(density().data.length).fill(problem.volumeFraction ?? 0.5);
    return {
      start: { design: { shape: density().shape, data }, warm: true },
      notes: [NEW_ANCHOR],
    };
  }
  const stretched = isDesign(problem) ? stretchNote(fieldIn(contents), problem) : undefined;
  const notes = [contents.note, stretched, start.warm ? fadeNote(contents, problem) : undefined];
  return { start, notes: notes.filter((note) => note !== undefined) };
}
