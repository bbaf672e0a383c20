// The zero contour of a level set φ on the nodes of a grid. Solid is where φ is positive.
import { cached } from '../../core/memo.ts';
import { cellSize, cornerOffsets, cornersOf, forEachCell, type Grid } from '../../mesh/grid.ts';

/** Where the contour crosses the grid line between two nodes. */
export interface BoundaryPoint {
  x: number;
  y: number;
  solidNode: number;
  voidNode: number;
  /** Half of each segment that it ends. */
  length: number;
  /** Its neighbours along the contour, unless that ends at the domain's edge. */
  previous?: BoundaryPoint;
  next?: BoundaryPoint;
}

/** It has the solid on its left. */
export interface Segment {
  from: BoundaryPoint;
  to: BoundaryPoint;
  cell: number;
  firstNode: number;
}

export interface Boundary {
  points: BoundaryPoint[];
  segments: Segment[];
  /** The solid's share of each cell. */
  areas: Float64Array;
  perimeter: number;
}

const CORNERS = cornersOf(2);

/** By marching squares. Solid corners that face each other across a cell are joined, so that no fluid passes there. */
export function boundaryOf(grid: Grid, phi: Float64Array): Boundary {
  const [width, height] = cellSize(grid);
  const [columns, rows] = grid.cells;
  const across = columns + 1;
  const offsets = cornerOffsets(grid);
  const points = new Map<number, BoundaryPoint>();
  const segments: Segment[] = [];
  const areas = new Float64Array(columns * rows);
  let perimeter = 0;

  function crossing(solidNode: number, voidNode: number): BoundaryPoint {
    const key = 2 * Math.min(solidNode, voidNode) + Number(Math.abs(solidNode - voidNode) > 1);
    const share = phi[solidNode] / (phi[solidNode] - phi[voidNode]);
    const between = (from: number, to: number): number => from + share * (to - from);
    return cached(points, key, () => ({
      x: width * between(solidNode % across, voidNode % across),
      y: height * between(Math.floor(solidNode / across), Math.floor(voidNode / across)),
      solidNode,
      voidNode,
      length: 0,
    }));
  }

  function cut(cell: number, firstNode: number): void {
    const [left, bottom] = [firstNode % across, Math.floor(firstNode / across)];
    // The solid's outline within the cell, anticlockwise and in the cell's own units.
    const outline: { x: number; y: number; point?: BoundaryPoint; leaves?: boolean }[] = [];
    CORNERS.forEach(([x, y], k) => {
      const [here, there] = [firstNode + offsets[k], firstNode + offsets[(k + 1) % 4]];
      const leaves = phi[here] > 0;
      if (leaves) outline.push({ x, y });
      if (leaves === phi[there] > 0) return;
      const point = leaves ? crossing(here, there) : crossing(there, here);
      outline.push({ x: point.x / width - left, y: point.y / height - bottom, point, leaves });
    });
    outline.forEach(({ x, y, point: from, leaves }, k) => {
      const next = outline[(k + 1) % outline.length];
      const to = next.point;
      areas[cell] += (x * next.y - y * next.x) / 2;
      if (!from || !to || !leaves) return;
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      [from.next, to.previous] = [to, from];
      from.length += length / 2;
      to.length += length / 2;
      perimeter += length;
      segments.push({ from, to, cell, firstNode });
    });
    areas[cell] = Math.max(0, Math.min(1, areas[cell]));
  }

  forEachCell(grid, (cell, first) => {
    let solid = 0;
    for (const offset of offsets) if (phi[first + offset] > 0) solid++;
    if (solid === 4) areas[cell] = 1;
    else if (solid > 0) cut(cell, first);
  });
  return { points: [...points.values()], segments, areas, perimeter };
}

/** The first point along the contour that is so far away, or its end. */
function neighbour(point: BoundaryPoint, way: 'previous' | 'next', reach: number): BoundaryPoint {
  let other = point;
  for (let next = point[way]; next && next !== point; next = other[way]) {
    other = next;
    if (Math.hypot(other.x - point.x, other.y - point.y) >= reach) break;
  }
  return other;
}

/**
 * The perimeter's derivative, per length, by a shift of a point out of the solid: the turn between the chords
 * to its neighbours, over their mean length. Neighbours nearer than `reach` are skipped, since they give the grid's noise.
 */
export function curvatureAt(point: BoundaryPoint, reach: number): number {
  const [before, after] = [neighbour(point, 'previous', reach), neighbour(point, 'next', reach)];
  const [ax, ay] = [point.x - before.x, point.y - before.y];
  const [bx, by] = [after.x - point.x, after.y - point.y];
  const length = (Math.hypot(ax, ay) + Math.hypot(bx, by)) / 2;
  if (before === point || after === point) return 0;
  const turn = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  return (2 * Math.sin(turn / 2)) / Math.max(length, reach / 2);
}
