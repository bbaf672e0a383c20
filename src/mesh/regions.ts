import { clamp } from '../core/numbers.ts';
import type { Field } from './field.ts';
import { compileFormula } from './formula.ts';
import { cellSize, type Grid, type Vector } from './grid.ts';
import { distanceToSegment } from './vectors.ts';

/** A part of the domain, in its units. Exactly one key is present. */
export interface Region {
  point?: Vector;
  box?: [Vector, Vector];
  circle?: { center: Vector; radius: number };
  polygon?: Vector[];
  /** A condition on x and y. */
  formula?: string;
  /** Stretched over the whole domain. Values of one half or more are inside. */
  mask?: Field<number[]>;
}

/** Regions are closed; this share of a cell keeps rounding from opening them. */
const TOLERANCE = 1e-7;

/** The smallest box around a region: its lower left and upper right corners. */
export function boundsOf(
  { point, box, circle, polygon, formula, mask }: Region,
  size: Vector,
): [Vector, Vector] {
  if (mask ?? formula) return [[0, 0], size];
  if (circle) {
    const [[x, y], radius] = [circle.center, circle.radius];
    return [
      [x - radius, y - radius],
      [x + radius, y + radius],
    ];
  }
  const corners = box ?? polygon ?? [point ?? [0, 0]];
  const extreme = (pick: typeof Math.min): Vector =>
    corners.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
  return [extreme(Math.min), extreme(Math.max)];
}

/** By the even-odd rule, edges included. */
function polygonContains(corners: Vector[], point: Vector, slack: number): boolean {
  const [x, y] = point;
  let inside = false;
  for (let i = 0, j = corners.length - 1; i < corners.length; j = i++) {
    const [a, b] = [corners[i], corners[j]];
    if (y < Math.min(a[1], b[1]) - slack || y > Math.max(a[1], b[1]) + slack) continue;
    if (distanceToSegment(point, a, b) <= slack) return true;
    const straddles = a[1] > y !== b[1] > y;
    if (straddles && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

/** Whether any pixel that the point touches is painted. */
function maskContains(
  { shape: [rows, columns], data }: Field<number[]>,
  size: Vector,
  point: Vector,
): boolean {
  const [x, y] = [(point[0] / size[0]) * columns, (point[1] / size[1]) * rows];
  for (
    let row = Math.max(0, Math.floor(y - TOLERANCE));
    row < Math.min(rows, y + TOLERANCE);
    row++
  ) {
    for (
      let column = Math.max(0, Math.floor(x - TOLERANCE));
      column < Math.min(columns, x + TOLERANCE);
      column++
    ) {
      if (data[row * columns + column] >= 0.5) return true;
    }
  }
  return false;
}

/** Tells whether a point within the region's bounds is in the region. */
function membership(
  { circle, polygon, formula, mask }: Region,
  size: Vector,
  slack: number,
): (point: Vector) => boolean {
  if (mask) return (point) => maskContains(mask, size, point);
  if (polygon) return (point) => polygonContains(polygon, point, slack);
  if (formula) {
    const holds = compileFormula(formula);
    return (point) => holds({ x: point[0], y: point[1], z: 0, width: size[0], height: size[1] });
  }
  if (!circle) return () => true;
  const [x, y] = circle.center;
  return (point) => Math.hypot(point[0] - x, point[1] - y) <= circle.radius + slack;
}

/** The points (i + offset) × cell size that a region holds: nodes at offset 0, centres at ½. */
function select(grid: Grid, region: Region, offset: number): number[] {
  const spacing = cellSize(grid);
  const counts = grid.cells.map((cells) => (offset === 0 ? cells + 1 : cells));
  const [lower, upper] = boundsOf(region, grid.size);
  const [columns, rows] = [0, 1].map((axis) => {
    const from = lower[axis] / spacing[axis] - offset;
    const to = upper[axis] / spacing[axis] - offset;
    const last = counts[axis] - 1;
    if (to - from > TOLERANCE) {
      return [Math.max(0, Math.ceil(from - TOLERANCE)), Math.min(last, Math.floor(to + TOLERANCE))];
    }
    // Flat along this axis: the nearest line, the lower one in a tie, if there is one close by.
    const nearest = clamp(Math.ceil(from - 0.5 - TOLERANCE), 0, last);
    return Math.abs(nearest - from) <= 0.5 + TOLERANCE ? [nearest, nearest] : [0, -1];
  });

  const contains = membership(region, grid.size, TOLERANCE * Math.min(...spacing));
  const selected = [];
  for (let row = rows[0]; row <= rows[1]; row++) {
    for (let column = columns[0]; column <= columns[1]; column++) {
      const point: Vector = [(column + offset) * spacing[0], (row + offset) * spacing[1]];
      if (contains(point)) selected.push(row * counts[0] + column);
    }
  }
  return selected;
}

export function selectNodes(grid: Grid, region: Region): number[] {
  return select(grid, region, 0);
}

export function selectCells(grid: Grid, region: Region): number[] {
  return select(grid, region, 0.5);
}
