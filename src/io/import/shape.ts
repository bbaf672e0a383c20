// A picture or a model as the shape within which a problem designs.
import { InputError } from '../../core/errors.ts';
import { formatNumber, mean, roundToDigits } from '../../core/numbers.ts';
import { valueAt } from '../../core/paths.ts';
import { feasibleFractions } from '../../design/passive.ts';
import { coveredCells } from '../../geometry/coverage.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { product, type Vector } from '../../mesh/grid.ts';
import { labelPieces } from '../../mesh/pieces.ts';
import { methodNamed, requireDesign, type Problem } from '../../methods/registry.ts';
import { passiveCells } from '../../problem/selection.ts';
import { requireRoom } from './uses.ts';

const SHAPE = 'shape';

/** A structure has nothing outside its shape, and a channel has walls. */
const outsideAs = (problem: Problem): 'solid' | 'void' =>
  methodNamed(problem.method).channels ? 'solid' : 'void';

/** Up to twice as fine as the grid, so that the outline gains from a higher resolution. */
export function maskCells(cells: Vector): Vector {
  return cells.map((count) => (product(cells) <= 30_000 ? 2 * count : count));
}

/** The problem within a shape that covers such a share of each pixel. It takes the place of the last. */
export function withCoverage(problem: Problem, { shape, data }: Field): Problem {
  requireDesign(problem);
  const others = problem.keep.filter(({ name }) => name !== SHAPE);
  const mask = { shape, data: Array.from(data, (share) => Math.round(100 * (1 - share)) / 100) };
  if (mask.data.every((share) => share === 0)) return { ...problem, keep: others };
  if (!coveredCells(mask, problem.domain.cells).includes(0))
    throw new InputError('The shape is smaller than a cell. Raise the resolution.');
  const outside = { name: SHAPE, at: { mask }, as: outsideAs(problem), outside: true };
  return { ...problem, keep: [...others, outside] };
}

/** The problem within the dark part of a field. */
export function withShape(problem: Problem, field: Field<ArrayLike<number>>): Problem {
  requireRoom(field, problem);
  const dark = Uint8Array.from(field.data, (value) => Number(value >= 0.5));
  if (!dark.includes(0) || !dark.includes(1)) {
    throw new InputError(
      `The picture is all ${dark[0] ? 'dark' : 'light'}, so it gives no shape. Draw the domain dark on a light ground.`,
    );
  }
  const shape = maskCells(problem.domain.cells.slice(0, field.shape.length))
    .reverse()
    .map((count, axis) => Math.min(count, field.shape[axis]));
  return withCoverage(problem, { shape, data: resample({ ...field, data: dark }, shape) });
}

function countPieces(cells: Vector, inside: (cell: number) => boolean): number {
  const labels = labelPieces({ cells, size: cells }, inside);
  return labels.reduce((count, label) => Math.max(count, label + 1), 0);
}

/** How well the grid holds the shape that a problem has just been given. */
export function describeShape(problem: Problem): string {
  requireDesign(problem);
  const { at: { mask } = {}, as } = problem.keep.find(({ outside }) => outside) ?? {};
  if (!mask) return 'The shape fills the whole box.';
  const { cells } = problem.domain;
  const outside = coveredCells(mask, cells);
  const [own, onGrid] = [mask.data, outside].map((shares) =>
    formatNumber(100 * (1 - mean(Float64Array.from(shares))), 3),
  );
  const pieces = countPieces(cells, (cell) => !outside[cell]);
  const broken = pieces > countPieces(mask.shape.toReversed(), (pixel) => mask.data[pixel] < 1);
  const overruled = passiveCells(problem, false).some(
    (state, cell) => outside[cell] && state !== Number(as === 'solid'),
  );
  return [
    `The shape fills ${own} % of the box, and its cells ${onGrid} %.`,
    broken && `This grid is too coarse for it, and breaks it into ${pieces} pieces.`,
    overruled && `What was kept ${as === 'void' ? 'solid' : 'open'} outside it stays so.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The change of volume or fluid fraction that fills as much of a new shape as it did of the old. */
export function scaledFraction(problem: Problem, shaped: Problem): Record<string, number> {
  const { channels } = methodNamed(problem.method);
  const key = channels?.fraction ?? 'volumeFraction';
  const [before, after] = [problem, shaped].map((each) => {
    const [solid, notVoid] = feasibleFractions(passiveCells(each, false));
    return channels ? 1 - solid : notVoid;
  });
  return {
    [key]: Math.min(1, roundToDigits((Number(valueAt(problem, [key])) * after) / before, 2)),
  };
}
