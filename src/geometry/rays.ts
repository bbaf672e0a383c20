// Parallel rays through a surface of triangles, one in each column of a grid.
import type { Vector } from '../mesh/grid.ts';
import type { Surface } from './surface.ts';

/** Where a ray passes a facet. */
export interface Hit {
  depth: number;
  /** 1 if the facet faces the ray, and −1 if it faces away. */
  turn: number;
}

/** The x of an edge at a height. It has its lower end and not its upper, and is the same from either side. */
function crossing(y: number, x0: number, y0: number, x1: number, y1: number): number {
  if (y0 > y1) return crossing(y, x1, y1, x0, y0);
  return y >= y0 && y < y1 ? x0 + ((y - y0) * (x1 - x0)) / (y1 - y0) : NaN;
}

/**
 * Shoots rays along z through (i + offset[0], j + offset[1]) × spacing, for all i and j under the
 * counts. Returns the hits of each ray that has any, by depth, under the number i + j × columns.
 */
export function castRays(
  { points, triangles }: Surface,
  [columns, rows]: Vector,
  [width, height]: Vector,
  offset: Vector,
): Map<number, Hit[]> {
  const rays = new Map<number, Hit[]>();
  const xOf = (at: number): number => points[at] / width - offset[0];
  const yOf = (at: number): number => points[at + 1] / height - offset[1];
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [3 * triangles[k], 3 * triangles[k + 1], 3 * triangles[k + 2]];
    const [y0, y1, y2] = [yOf(a), yOf(b), yOf(c)];
    const bottom = Math.max(0, Math.ceil(Math.min(y0, y1, y2)));
    const top = Math.min(rows - 1, Math.max(y0, y1, y2));
    if (bottom > top) continue;
    const [x0, x1, x2] = [xOf(a), xOf(b), xOf(c)];
    const area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
    const [z0, z1, z2] = [points[a + 2], points[b + 2], points[c + 2]];
    for (let row = bottom; row <= top && area !== 0; row++) {
      // Where the row meets the three edges. It misses one of them.
      const ends = [
        crossing(row, x0, y0, x1, y1),
        crossing(row, x1, y1, x2, y2),
        crossing(row, x2, y2, x0, y0),
      ].filter((x) => !Number.isNaN(x));
      const right = Math.min(columns, Math.max(...ends));
      for (let column = Math.max(0, Math.ceil(Math.min(...ends))); column < right; column++) {
        // Barycentric coordinates of the ray in the facet.
        const s = ((column - x0) * (y2 - y0) - (row - y0) * (x2 - x0)) / area;
        const t = ((row - y0) * (x1 - x0) - (column - x0) * (y1 - y0)) / area;
        const hit = { depth: z0 + s * (z1 - z0) + t * (z2 - z0), turn: -Math.sign(area) };
        const ray = row * columns + column;
        if (!rays.get(ray)?.push(hit)) rays.set(ray, [hit]);
      }
    }
  }
  for (const hits of rays.values()) hits.sort((p, q) => p.depth - q.depth);
  return rays;
}

/** The least and the greatest corner of the box around points. */
export function boxAround(points: ArrayLike<number>): [Vector, Vector] {
  const [lower, upper] = [Infinity, -Infinity].map((start) => [start, start, start]);
  for (let k = 0; k < points.length; k++) {
    lower[k % 3] = Math.min(lower[k % 3], points[k]);
    upper[k % 3] = Math.max(upper[k % 3], points[k]);
  }
  return [lower, upper];
}

/** The surface in the coordinates of three directions, with its least corner as the origin. */
export function seenAlong({ points, triangles }: Surface, directions: Vector[]): Surface {
  const turned = points.map((_, k) => {
    const [first, [x, y, z]] = [k - (k % 3), directions[k % 3]];
    return x * points[first] + y * points[first + 1] + z * points[first + 2];
  });
  const [lower] = boxAround(turned);
  return { points: turned.map((value, k) => value - lower[k % 3]), triangles };
}
