// How much of each cell a surface encloses or shades, and whether it is closed.
import type { Field } from '../mesh/field.ts';
import { cellCount, cellShape, cellSize, type Grid, type Vector } from '../mesh/grid.ts';
import { boxAround, castRays, seenAlong, type Hit } from './rays.ts';
import type { Surface } from './surface.ts';

/** Fibonacci lattices, as their count and their step: no two of a lattice's points share an x or a y. */
const LATTICES = [
  [21, 13],
  [8, 5],
  [3, 2],
  [1, 1],
];

const MOST_RAYS = 3_000_000;

/** Where rays pass through a cell: a lattice in each quarter, mirrored, so that symmetry is kept. */
function offsetsFor({ cells: [columns, rows] }: Grid): Vector[] {
  const [count, step] = LATTICES.find(([each]) => 4 * each * columns * rows <= MOST_RAYS) ?? [1, 1];
  return Array.from({ length: count }, (_, k) =>
    [k, (k * step) % count].map((place) => (place + 0.5) / (2 * count)),
  ).flatMap(([x, y]) => [x, 1 - x].flatMap((across) => [y, 1 - y].map((up) => [across, up])));
}

/**
 * The stretches of a ray that lie inside. It counts the times that it enters and leaves, so parts
 * may overlap and the whole may be inside out. If the facets disagree on which side is outside, it
 * goes by parity.
 */
function spansOf(hits: Hit[]): [from: number, to: number][] {
  const oriented = hits.reduce((sum, { turn }) => sum + turn, 0) === 0;
  const spans: [number, number][] = [];
  for (let k = 1, winding = 0; k < hits.length; k++) {
    winding += hits[k - 1].turn;
    if (oriented ? winding !== 0 : k % 2 === 1) spans.push([hits[k - 1].depth, hits[k].depth]);
  }
  return spans;
}

/** The mean over all the rays through each column of cells, of what `add` puts into them for one. */
function meanOverRays(
  surface: Surface,
  grid: Grid,
  add: (sums: Float64Array, ray: number, hits: Hit[]) => void,
): Field {
  const offsets = offsetsFor(grid);
  const sums = new Float64Array(cellCount(grid));
  for (const offset of offsets)
    for (const [ray, hits] of castRays(surface, grid.cells, cellSize(grid), offset))
      add(sums, ray, hits);
  return { shape: cellShape(grid), data: sums.map((sum) => sum / offsets.length) };
}

/** The share of each cell that a closed surface encloses: exact along z, and sampled across it. */
export function voxelize(surface: Surface, grid: Grid): Field {
  const [[columns, rows, layers], depth] = [grid.cells, cellSize(grid)[2]];
  return meanOverRays(surface, grid, (sums, ray, hits) => {
    for (const span of spansOf(hits)) {
      const [from, to] = [span[0] / depth, Math.min(layers, span[1] / depth)];
      for (let layer = Math.max(0, Math.floor(from)); layer < to; layer++)
        sums[layer * rows * columns + ray] += Math.min(to, layer + 1) - Math.max(from, layer);
    }
  });
}

/** The share of each cell of a plane grid that a surface hides, as seen along z. */
export function shadowOn(surface: Surface, grid: Grid): Field {
  return meanOverRays(surface, grid, (sums, ray) => sums[ray]++);
}

/** Along each axis, and aslant, since a tube with both ends open shows no hole along any. */
const BEARINGS = [
  ...[0, 1, 2].map((first) => [0, 1, 2].map((k) => [0, 0, 0].with((first + k) % 3, 1))),
  [
    [0.8, -0.6, 0],
    [0.36, 0.48, -0.8],
    [0.48, 0.64, 0.6],
  ],
];

const PROBES = 64;

/** The largest share, from any side, of the rays that enter a surface and never leave it. */
export function leakOf(surface: Surface): number {
  const leaks = BEARINGS.map((directions) => {
    const turned = seenAlong(surface, directions);
    const spacing = boxAround(turned.points)[1].map((side) => side / PROBES);
    const rays = [...castRays(turned, [PROBES, PROBES], spacing, [0.5, 0.5]).values()];
    return rays.filter((hits) => hits.length % 2).length / (rays.length || 1);
  });
  return Math.max(...leaks);
}
