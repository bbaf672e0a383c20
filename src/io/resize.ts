import { roundToDigits } from '../core/numbers.ts';
import { withValue } from '../core/paths.ts';
import { product, type Grid, type Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { itemsOf } from '../methods/items.ts';
import type { Problem } from '../methods/registry.ts';

/** Keeps rounding noise out of files and links. */
export const tidy = (value: number): number => roundToDigits(value, 10) + 0;

/** Paint and formulas have no points, and stay as they are. */
export function mapPoints(region: Region, map: (point: Vector) => Vector): Region {
  const { point, box, circle, polygon } = region;
  if (point) return { point: map(point) };
  if (box) return { box: [map(box[0]), map(box[1])] };
  if (circle) return { circle: { ...circle, center: map(circle.center) } };
  return polygon ? { polygon: polygon.map(map) } : region;
}

/** By how much lengths grow on average, from one size to another. */
export function growthOf(from: Vector, to: Vector): number {
  return (product(to) / product(from)) ** (1 / to.length);
}

/** The problem on another grid, with everything in its relative place. */
export function restated(problem: Problem, grid: Grid): Problem {
  const [from, to] = [problem.domain.size, grid.size];
  const stretch = (point: Vector): Vector =>
    point.map((value, axis) =>
      value === from[axis] ? to[axis] : tidy((value * to[axis]) / from[axis]),
    );
  function resized(at: Region): Region {
    if (!at.circle) return mapPoints(at, stretch);
    const { center, radius } = at.circle;
    const growth = growthOf(from.slice(0, center.length), to.slice(0, center.length));
    return { circle: { ...at.circle, center: stretch(center), radius: tidy(growth * radius) } };
  }
  return itemsOf(problem).reduce(
    (changed, { path, at }) => withValue(changed, [...path, 'at'], resized(at)),
    withValue(problem, ['domain'], { ...problem.domain, ...grid }),
  );
}
