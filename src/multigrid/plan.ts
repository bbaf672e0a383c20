// Which solver suits a grid, and how far to coarsen it. Sizes decide, and never a clock, so runs repeat.
import { cellSize, isSpatial, nodesAlong, product, type Grid, type Vector } from '../mesh/grid.ts';

interface Cost {
  flops: number;
  /** Of the factor. */
  entries: number;
}

/** Of nested dissection, roughly. `cuts` counts the faces across each axis that earlier cuts have made, on average. */
function directCost(cells: Vector, components: number, cuts = cells.map(() => 0)): Cost {
  const longest = cells.indexOf(Math.max(...cells));
  if (cells[longest] < 2) return { flops: 0, entries: 0 };
  const face = (axis: number): number =>
    components * product(cells.map((count, k) => (k === axis ? 1 : count + 1 - cuts[k] / 2)));
  const pivots = face(longest);
  const boundary = cuts.reduce((sum, count, axis) => sum + count * face(axis), 0);
  const half = directCost(
    cells.with(longest, cells[longest] / 2),
    components,
    cuts.with(longest, 1 + cuts[longest] / 2),
  );
  return {
    flops: pivots ** 3 / 3 + pivots * boundary * (pivots + boundary) + 2 * half.flops,
    entries: pivots * (pivots / 2 + boundary) + 2 * half.entries,
  };
}

const dofsOf = (cells: Vector, components: number): number =>
  components * product(nodesAlong({ cells }));

/** Whether the factor takes at most this many megabytes. */
export function directFits({ cells }: Grid, components: number, megabytes: number): boolean {
  return 8 * directCost(cells, components).entries <= 1e6 * megabytes;
}

/**
 * A multigrid solve costs about as much as this many flops of factorization, for each dof. In 2D it
 * is less, but the direct solver is kept a little beyond the crossing, since it is exact.
 */
const MULTIGRID_FLOPS = { plane: 30_000, space: 60_000 };

export function prefersDirect(grid: Grid, components: number): boolean {
  const { flops } = directCost(grid.cells, components);
  return (
    flops <=
      MULTIGRID_FLOPS[isSpatial(grid) ? 'space' : 'plane'] * dofsOf(grid.cells, components) &&
    directFits(grid, components, 400)
  );
}

/** What the coarsest grid may cost for each fine dof: its factorization, and its factor in every cycle. */
const COARSEST_BUDGET: Cost = { flops: 25_000, entries: 100 };
const COARSEST_MEGABYTES = 150;

/**
 * The cells of each coarser grid. Only axes along which the cells are about the shortest are halved,
 * since the smoother is weak along the others.
 */
export function coarseGrids(grid: Grid, components: number): Vector[] {
  const unknowns = dofsOf(grid.cells, components);
  const grids = [];
  for (let { cells } = grid, sides = cellSize(grid); Math.max(...cells) > 1;) {
    const shortest = Math.min(...sides.filter((_, axis) => cells[axis] > 1));
    const factors = sides.map((side, axis) => (cells[axis] > 1 && side < 1.5 * shortest ? 2 : 1));
    cells = cells.map((count, axis) => Math.ceil(count / factors[axis]));
    sides = sides.map((side, axis) => side * factors[axis]);
    grids.push(cells);
    const { flops, entries } = directCost(cells, components);
    const affordable =
      flops <= COARSEST_BUDGET.flops * unknowns && entries <= COARSEST_BUDGET.entries * unknowns;
    if (affordable && 8 * entries <= 1e6 * COARSEST_MEGABYTES) break;
  }
  return grids;
}
