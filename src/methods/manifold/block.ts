// A grid of cubes about the origin, through which a surface passes at will.
import { clamp, largestSize } from '../../core/numbers.ts';
import { cellSize, product, type Grid, type Vector } from '../../mesh/grid.ts';
import type { SurfaceMesh } from '../../mesh/surface-mesh.ts';

/** The room between the surface and the block's faces. */
const MARGIN = 0.25;

/** It has about `count`³ cells. Its size does not depend on that. */
export function blockAround(surface: SurfaceMesh, count: number): Grid {
  const points = Float64Array.from(surface.points);
  const reach = [0, 1, 2].map((axis) => largestSize(points.filter((_, k) => k % 3 === axis)));
  const size = reach.map((half) => Math.round(10 * (half + MARGIN)) / 5);
  const side = Math.cbrt(product(size)) / count;
  return { size, cells: size.map((length) => Math.max(2, Math.round(length / side))) };
}

/** The cell that holds a point, and where in it that lies, from 0 to 1 each way. */
export function locate(block: Grid, point: Vector): { cell: Vector; within: Vector } {
  const sides = cellSize(block);
  const place = point.map((value, axis) => (value + block.size[axis] / 2) / sides[axis]);
  const cell = place.map((value, axis) => clamp(Math.floor(value), 0, block.cells[axis] - 1));
  return { cell, within: place.map((value, axis) => value - cell[axis]) };
}

/** Rows of points in the plane z = 0, one amid each cell, where edge elements are at their best. */
export function middlePlane({ size, cells }: Grid): Vector[][] {
  const [across, up] = [0, 1].map((axis) =>
    Array.from({ length: cells[axis] }, (_, k) => size[axis] * ((k + 0.5) / cells[axis] - 0.5)),
  );
  return up.map((y) => across.map((x) => [x, y, 0]));
}
