// A new width, height or depth for the domain.
import { InputError } from '../../core/errors.ts';
import { parsePath, valueAt, withValue } from '../../core/paths.ts';
import { growthOf, restated, tidy } from '../../io/resize.ts';
import { cellCount, cellSize, product, type Vector } from '../../mesh/grid.ts';
import { methodNamed, type Problem } from '../../methods/registry.ts';
import { controlsOf } from '../../problem/controls.ts';

/** A resized domain stays within what can be solved as the pointer moves. */
export const MOST_CELLS = 120_000;

/** Fewer cells than this, in all or along a side, cannot show a design. */
const FEWEST = { cells: 400, along: 4 };

/** Lengths that are chosen to span some cells, and so must grow with the cells. */
const CELL_BOUND_LENGTHS = ['filter.radius', 'localVolume.radius', 'limits.localVolume.radius'];

/** A method whose cells cost more than usual ends its resolution slider sooner. */
export function mostCells({ method, domain }: Problem): number {
  const resolution = controlsOf(methodNamed(method).schema).find(
    ({ kind }) => kind === 'resolution',
  );
  const most = Math.min(MOST_CELLS, 1.5 * (resolution?.cellCounts?.[1] ?? Infinity));
  return Math.max(most, cellCount(domain));
}

/**
 * About `total` whole cells in the proportions of `wanted`. Of the grids within a tenth of that along the
 * longest side, it is the one that rounding distorts least.
 */
function gridNear(wanted: Vector, total: number): Vector {
  const shares = wanted.map((count) => count / Math.max(...wanted));
  const ideal = Math.min(total, (total / product(shares)) ** (1 / shares.length));
  let best = { cells: wanted, cost: Infinity };
  for (let longest = Math.ceil(0.9 * ideal); longest <= Math.ceil(1.1 * ideal); longest++) {
    const cells = shares.map((share) => Math.max(1, Math.round(share * longest)));
    const distortions = cells.map((count, axis) => Math.abs(count / (shares[axis] * longest) - 1));
    const cost = Math.max(...distortions) + 1e-3 * Math.abs(longest / ideal - 1);
    if (cost < best.cost) best = { cells, cost };
  }
  return best.cells;
}

/**
 * Everything keeps its relative place, and the cells keep their shape. They keep their size too, unless
 * that would leave far too few or too many: then their number stays, and the filter is scaled with them.
 */
export function resizeDomain(problem: Problem, size: Vector): Problem {
  const { domain } = problem;
  if (!size.every((side) => side > 0))
    throw new InputError('A width, height or depth must be more than 0.');
  const wanted = cellSize(domain).map((side, axis) => size[axis] / side);
  const counts = wanted.map(Math.round);
  const workable =
    counts.every((count, axis) => count >= Math.min(FEWEST.along, domain.cells[axis])) &&
    product(counts) >= Math.min(FEWEST.cells, cellCount(domain) / 4) &&
    product(counts) <= mostCells(problem);
  if (workable) return restated(problem, { size, cells: counts });

  const grid = { size, cells: gridNear(wanted, cellCount(domain)) };
  const growth = growthOf(cellSize(domain), cellSize(grid));
  const { cellBoundLengths = [] } = methodNamed(problem.method);
  return [...CELL_BOUND_LENGTHS, ...cellBoundLengths].map(parsePath).reduce(
    (scaled, path) => {
      const length = valueAt(problem, path);
      return typeof length === 'number' ? withValue(scaled, path, tidy(growth * length)) : scaled;
    },
    restated(problem, grid),
  );
}
