import { clamp } from '../core/numbers.ts';
import type { Field } from './field.ts';
import { compileFormula } from './formula.ts';
import { cellSize, type Grid, type Vector } from './grid.ts';
import { distance, distanceToSegment, times } from './vectors.ts';

/** A part of the domain, in its units. Exactly one key is present. */
export interface Region {
  point?: Vector;
  box?: [Vector, Vector];
  /** In 3D a ball, or with a centre in x and y alone, a cylinder along z. */
  circle?: { center: Vector; radius: number };
  /** In x and y, through all of z. */
  polygon?: Vector[];
  /** A condition on x, y and z. */
  formula?: string;
  /** Stretched over the whole domain. Values of one half or more are inside. */
  mask?: Field<number[]>;
}

/** Regions are closed; this share of a cell keeps rounding from opening them. */
const TOLERANCE = 1e-7;

/** The smallest box around a region: its least and its greatest corner. */
export function boundsOf(
  { point, box, circle, polygon, formula, mask }: Region,
  size: Vector,
): [Vector, Vector] {
  const origin = times(size, 0);
  if (mask ?? formula) return [origin, size];
  const corners = circle
    ? [-1, 1].map((sign) => circle.center.map((value) => value + sign * circle.radius))
    : (box ?? polygon ?? [point ?? origin]);
  const extreme = (pick: typeof Math.min, otherwise: Vector): Vector =>
    otherwise.map((end, axis) =>
      axis < corners[0].length
        ? corners.reduce((best, corner) => pick(best, corner[axis]), corners[0][axis])
        : end,
    );
  return [extreme(Math.min, origin), extreme(Math.max, size)];
}

/** By the even-odd rule, edges included. */
export function polygonContains(corners: Vector[], point: Vector, slack: number): boolean {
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
function maskContains({ shape, data }: Field<number[]>, size: Vector, point: Vector): boolean {
  function touches(level: number, start: number): boolean {
    if (level === shape.length) return data[start] >= 0.5;
    const [count, axis] = [shape[level], shape.length - 1 - level];
    const place = (point[axis] / size[axis]) * count;
    const end = Math.min(count, place + TOLERANCE);
    for (let k = Math.max(0, Math.floor(place - TOLERANCE)); k < end; k++)
      if (touches(level + 1, start * count + k)) return true;
    return false;
  }
  return touches(0, 0);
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
    const [width, height, depth = 0] = size;
    return (point) => holds({ x: point[0], y: point[1], z: point[2] ?? 0, width, height, depth });
  }
  if (!circle) return () => true;
  return (point) => distance(circle.center, point) <= circle.radius + slack;
}

/** The points (i + offset) × cell size that a region holds: nodes at offset 0, centres at ½. */
function select(grid: Grid, region: Region, offset: number): number[] {
  const spacing = cellSize(grid);
  const counts = grid.cells.map((cells) => (offset === 0 ? cells + 1 : cells));
  const [lower, upper] = boundsOf(region, grid.size);
  const [columns, rows, layers = [0, 0]] = counts.map((_, axis) => {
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
  const point = times(spacing, 0);
  for (let layer = layers[0]; layer <= layers[1]; layer++) {
    if (point.length > 2) point[2] = (layer + offset) * spacing[2];
    for (let row = rows[0]; row <= rows[1]; row++) {
      point[1] = (row + offset) * spacing[1];
      for (let column = columns[0]; column <= columns[1]; column++) {
        point[0] = (column + offset) * spacing[0];
        if (contains(point)) selected.push((layer * counts[1] + row) * counts[0] + column);
      }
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

/** Tells whether any point lies in a region, or within the slack of it. */
export function regionTest(
  region: Region,
  size: Vector,
  slack: number,
): (point: Vector) => boolean {
  const [lower, upper] = boundsOf(region, size);
  const contains = membership(region, size, slack);
  return (point) =>
    point.every((value, axis) => value >= lower[axis] - slack && value <= upper[axis] + slack) &&
    contains(point);
}
