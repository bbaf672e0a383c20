import { cached } from '../core/memo.ts';
import type { Vector } from './grid.ts';
import { centreOf } from './mesh.ts';

/** Convex cells with any number of corners, which are listed anticlockwise. */
export interface PolygonMesh {
  points: Vector[];
  cells: number[][];
}

/** An edge is short if it is seen from its cell's middle under less than this share of the mean angle. */
const SHORT = 0.1;

export function momentsOf(corners: Vector[]): { area: number; centroid: Vector } {
  const [x0, y0] = corners[0] ?? [0, 0];
  let twice = 0;
  let x = 0;
  let y = 0;
  for (let k = 1; k + 1 < corners.length; k++) {
    const ax = corners[k][0] - x0;
    const ay = corners[k][1] - y0;
    const bx = corners[k + 1][0] - x0;
    const by = corners[k + 1][1] - y0;
    const part = ax * by - ay * bx;
    twice += part;
    x += part * (ax + bx);
    y += part * (ay + by);
  }
  return { area: twice / 2, centroid: [x0 + x / (3 * twice), y0 + y / (3 * twice)] };
}

/** Merges the ends of short edges, which would make the elements stiff, and numbers the points that are left. */
export function collapseShortEdges({ points, cells }: PolygonMesh): PolygonMesh {
  const leader = [...points.keys()];
  const find = (point: number): number =>
    leader[point] === point ? point : (leader[point] = find(leader[point]));
  const current = (corners: number[]): number[] => [...new Set(corners.map(find))];
  const around: number[][] = points.map(() => []);
  cells.forEach((corners, cell) => corners.forEach((corner) => around[corner].push(cell)));
  const fewest = around.map(({ length }) => length);

  for (let merged = true; merged;) {
    merged = false;
    for (const corners of cells.map(current)) {
      const [x, y] = centreOf(corners.map((corner) => points[corner]));
      const bearing = (corner: number): number =>
        Math.atan2(points[corner][1] - y, points[corner][0] - x);
      corners.forEach((corner, k) => {
        const [a, b] = [find(corner), find(corners[(k + 1) % corners.length])];
        const angle = Math.abs(bearing(a) - bearing(b));
        if (
          a === b ||
          Math.min(angle, 2 * Math.PI - angle) >= (SHORT * 2 * Math.PI) / corners.length
        )
          return;
        const shared = around[a].filter((cell) => around[b].includes(cell));
        if (shared.some((cell) => current(cells[cell]).length <= 3)) return;
        // The end with fewer cells lies on the boundary, and stays there.
        const [kept, lost] = fewest[a] <= fewest[b] ? [a, b] : [b, a];
        leader[lost] = kept;
        around[kept] = [...new Set([...around[a], ...around[b]])];
        merged = true;
      });
    }
  }
  const numbers = new Map<number, number>();
  const numberOf = (point: number): number => cached(numbers, point, () => numbers.size);
  const renumbered = cells.map((corners) => current(corners).map(numberOf));
  return { points: [...numbers.keys()].map((point) => points[point]), cells: renumbered };
}

/** The edges that only one cell has. */
export function rimOf(cells: number[][]): [from: number, to: number][] {
  const edges = new Map<string, [number, number]>();
  for (const corners of cells) {
    corners.forEach((from, k) => {
      const to = corners[(k + 1) % corners.length];
      if (!edges.delete(`${to} ${from}`)) edges.set(`${from} ${to}`, [from, to]);
    });
  }
  return [...edges.values()];
}
