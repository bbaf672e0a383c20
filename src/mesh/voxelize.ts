import type { Field } from './field.ts';
import { cellShape, cellSize, product, type Grid } from './grid.ts';
import type { Surface } from './surface.ts';

/** Rays pass this far off the cell centres, as a share of a cell, so that none meets an edge of a tidy model. */
const NUDGE = [0.500113, 0.500271];

/**
 * 1 in the cells whose centres a surface encloses. A ray along z through each column of cells counts
 * the times that it enters and leaves, so parts may overlap and the whole may be inside out. If the
 * facets disagree on which side is outside, it goes by parity. `leaks` is the share of the rays that
 * met a hole.
 */
export function voxelize({ points, triangles }: Surface, grid: Grid): Field & { leaks: number } {
  const [columns, rows, layers] = grid.cells;
  const sides = cellSize(grid);
  const sheet = columns * rows;
  const [turns, hits] = [0, 1].map(() => new Int16Array(sheet * (layers + 1)));
  for (let k = 0; k < triangles.length; k += 3) {
    const [x, y, z] = sides.map((side, axis) =>
      [0, 1, 2].map(
        (corner) => points[3 * triangles[k + corner] + axis] / side - (NUDGE[axis] ?? 0.5),
      ),
    );
    const area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    const [right, top] = [
      Math.min(columns - 1, Math.max(...x)),
      Math.min(rows - 1, Math.max(...y)),
    ];
    for (let row = Math.max(0, Math.ceil(Math.min(...y))); row <= top; row++) {
      for (let column = Math.max(0, Math.ceil(Math.min(...x))); column <= right; column++) {
        const s = ((column - x[0]) * (y[2] - y[0]) - (row - y[0]) * (x[2] - x[0])) / area;
        const t = ((row - y[0]) * (x[1] - x[0]) - (column - x[0]) * (y[1] - y[0])) / area;
        if (!(s >= 0 && t >= 0 && s + t <= 1)) continue;
        const layer = Math.min(
          layers,
          Math.max(0, Math.ceil(z[0] + s * (z[1] - z[0]) + t * (z[2] - z[0]))),
        );
        turns[layer * sheet + row * columns + column] -= Math.sign(area);
        hits[layer * sheet + row * columns + column]++;
      }
    }
  }

  for (let at = sheet; at < turns.length; at++) {
    turns[at] += turns[at - sheet];
    hits[at] += hits[at - sheet];
  }
  const end = layers * sheet;
  const data = new Float64Array(product(grid.cells)).map((_, cell) =>
    turns[end + (cell % sheet)] === 0 ? Number(turns[cell] !== 0) : hits[cell] % 2,
  );
  const met = hits.subarray(end).filter((count) => count > 0);
  return {
    shape: cellShape(grid),
    data,
    leaks: met.filter((count) => count % 2 === 1).length / (met.length || 1),
  };
}
