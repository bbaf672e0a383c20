// One step of the Hamilton-Jacobi equation, with Jiang and Peng's fifth-order WENO differences.
import { cellSize, type Grid } from '../../mesh/grid.ts';
import type { Band } from './marching.ts';

/** A derivative from five one-sided differences, the furthest upwind first. Rough stencils count for little. */
function weno(a: number, b: number, c: number, d: number, e: number): number {
  const first = 0.1 / (1e-6 + (13 / 12) * (a - 2 * b + c) ** 2 + (a - 4 * b + 3 * c) ** 2 / 4) ** 2;
  const second = 0.6 / (1e-6 + (13 / 12) * (b - 2 * c + d) ** 2 + (b - d) ** 2 / 4) ** 2;
  const third = 0.3 / (1e-6 + (13 / 12) * (c - 2 * d + e) ** 2 + (3 * c - 4 * d + e) ** 2 / 4) ** 2;
  const sum =
    first * (2 * a - 7 * b + 11 * c) + second * (5 * c + 2 * d - b) + third * (2 * c + 5 * d - e);
  return sum / (6 * (first + second + third));
}

/** Eq. 19: φ + z |∇φ| within the band, where z is its velocity out of the solid. */
export function advect(grid: Grid, phi: Float64Array, { nodes, velocity }: Band): Float64Array {
  const [width, height] = cellSize(grid);
  const [columns, rows] = grid.cells;
  const differences = new Float64Array(6);

  /** Godunov's choice of side. Beyond the domain, φ goes on at its last derivative. */
  function upwind(
    node: number,
    place: number,
    cells: number,
    stride: number,
    spacing: number,
  ): number {
    for (let k = 0; k < 6; k++) {
      const from = node + stride * (Math.max(0, Math.min(cells - 1, place + k - 3)) - place);
      differences[k] = (phi[from + stride] - phi[from]) / spacing;
    }
    const d = differences;
    const sign = Math.sign(velocity[node]);
    return Math.max(
      0,
      -sign * weno(d[0], d[1], d[2], d[3], d[4]),
      sign * weno(d[5], d[4], d[3], d[2], d[1]),
    );
  }

  const next = phi.slice();
  for (const node of nodes) {
    const x = upwind(node, node % (columns + 1), columns, 1, width);
    const y = upwind(node, Math.floor(node / (columns + 1)), rows, columns + 1, height);
    next[node] += velocity[node] * Math.sqrt(x * x + y * y);
  }
  return next;
}
