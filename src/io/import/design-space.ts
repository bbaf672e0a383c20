import { InputError } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { withValue } from '../../core/paths.ts';
import { cellCount, cellSize, isSpatial, product } from '../../mesh/grid.ts';
import { voxelize } from '../../mesh/voxelize.ts';
import type { Problem } from '../../methods/registry.ts';
import { restated } from '../resize.ts';
import type { Model } from './stl.ts';
import { withShape } from './uses.ts';

/** Stray cracks are common in exported models. More than this is a hole. */
const MOST_LEAKS = 0.01;

/**
 * The problem within a model, on its axes and at its scale. Unless the domain has the model's size
 * already, the grid becomes about as many cubes, and loads and supports keep their relative places.
 */
export function withModel(
  problem: Problem,
  { surface, size, corner }: Model,
): { problem: Problem; note: string } {
  const { domain } = problem;
  if (!isSpatial(domain))
    throw new InputError(
      'An STL model needs a 3D problem. Give domain.cells three numbers, or start from cantilever-3d.',
    );
  const fits = size.every((side, axis) => Math.abs(side / domain.size[axis] - 1) < 1e-4);
  const side = Math.cbrt(product(size) / cellCount(domain));
  const cells = size.map((length) => Math.max(1, Math.round(length / side)));
  let fitted = fits ? problem : restated(problem, { size, cells });
  if (!fits && 'filter' in problem) {
    const inCells = problem.filter.radius / Math.max(...cellSize(domain));
    fitted = withValue(
      fitted,
      ['filter', 'radius'],
      Number((inCells * Math.max(...cellSize(fitted.domain))).toPrecision(3)),
    );
  }

  const detail = cellCount(fitted.domain) <= 30_000 ? 2 : 1;
  const field = voxelize(surface, {
    size,
    cells: fitted.domain.cells.map((count) => detail * count),
  });
  if (field.leaks > MOST_LEAKS)
    throw new InputError(
      'The STL model is not closed, so it has no inside. Mend its holes, and export it again.',
    );
  if (!field.data.includes(1))
    throw new InputError('The STL model is thinner than a cell everywhere. Raise the resolution.');
  const list = (numbers: number[], separator: string): string =>
    numbers.map((value) => formatNumber(value)).join(separator);
  const note = [
    `The model is ${list(size, ' × ')}, in ${fitted.domain.cells.join(' × ')} cells.`,
    corner.some((value) => value !== 0) &&
      `Its corner at (${list(corner, ', ')}) is now the origin.`,
    !fits && 'Loads and supports keep their relative places.',
  ];
  return { problem: withShape(fitted, field, true), note: note.filter(Boolean).join(' ') };
}
