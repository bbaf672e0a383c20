import { threshold } from '../../design/projection.ts';
import type { Vector } from '../../mesh/grid.ts';

/**
 * The cell with no grey in it. Two squares that meet only at a corner carry nothing there, but on a grid they
 * seem to, and a checkerboard would pass the bound. So each such corner is filled in, which adds to the volume.
 */
export function crispCell(density: ArrayLike<number>, [columns, rows]: Vector): Float64Array {
  const solid = threshold(density);
  for (let filled = true; filled;) {
    filled = false;
    for (let cell = 0; cell < solid.length; cell++) {
      const [x, y] = [cell % columns, Math.floor(cell / columns)];
      const at = (right: number, up: number): number =>
        ((y + up) % rows) * columns + ((x + right) % columns);
      const [a, b, c, d] = [cell, at(1, 0), at(1, 1), at(0, 1)];
      if (solid[a] !== solid[c] || solid[b] !== solid[d] || solid[a] === solid[b]) continue;
      solid[a] = solid[b] = solid[c] = solid[d] = 1;
      filled = true;
    }
  }
  return solid;
}
