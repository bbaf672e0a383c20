import type { Vector } from '../mesh/grid.ts';
import {
  between,
  distance,
  distanceToSegment,
  minus,
  onCircle,
  perpendicular,
  plus,
  unit,
} from '../mesh/vectors.ts';
import type { Colour, Mark } from './picture.ts';

export function triangle(a: Vector, b: Vector, c: Vector, radius: number, colour: Colour): Mark {
  return { corners: [a, b, c], radius, colour };
}

export function stroke(from: Vector, to: Vector, width: number, colour: Colour): Mark {
  return { corners: [from, to, to], radius: width / 2, colour };
}

export function disc(centre: Vector, radius: number, colour: Colour): Mark {
  return { corners: [centre, centre, centre], radius, colour };
}

export function ring(
  centre: Vector,
  radius: number,
  width: number,
  rim: Colour,
  fill: Colour,
): Mark[] {
  return [disc(centre, radius, rim), disc(centre, radius - width, fill)];
}

/** An isosceles triangle whose base lies `height` from the apex, in the direction `back`. */
export function wedge(
  apex: Vector,
  back: Vector,
  height: number,
  halfBase: number,
  colour: Colour,
): Mark {
  const base = plus(apex, back, height);
  const side = perpendicular(back);
  return triangle(apex, plus(base, side, halfBase), plus(base, side, -halfBase), 0.5, colour);
}

export function arrow(tail: Vector, tip: Vector, width: number, colour: Colour): Mark[] {
  const back = unit(minus(tail, tip));
  const head = 4.5 * width;
  return [
    stroke(tail, plus(tip, back, head), width, colour),
    wedge(tip, back, head, head / 2, colour),
  ];
}

export function polyline(points: Vector[], width: number, colour: Colour): Mark[] {
  return points.slice(1).map((point, k) => stroke(points[k], point, width, colour));
}

export function outline(corners: Vector[], width: number, colour: Colour): Mark[] {
  return polyline([...corners, ...corners.slice(0, 1)], width, colour);
}

/** The level stroke, and then the upright one. */
export function plusSign(centre: Vector, arm: number, width: number, colour: Colour): Mark[] {
  const end = (axis: number, by: number): Vector => centre.with(axis, centre[axis] + by);
  return [0, 1].map((axis) => stroke(end(axis, -arm), end(axis, arm), width, colour));
}

export function dashedLine(from: Vector, to: Vector, colour: Colour): Mark[] {
  const dashes = Math.max(1, Math.min(200, Math.round(distance(from, to) / 12)));
  const at = (dash: number): Vector => between(from, to, dash / (dashes - 0.4));
  return Array.from({ length: dashes }, (_, dash) => stroke(at(dash), at(dash + 0.6), 1.2, colour));
}

export function dashedCircle(centre: Vector, radius: number, colour: Colour): Mark[] {
  const dashes = Math.max(6, Math.min(120, Math.round(radius)));
  const at = (dash: number): Vector => onCircle(centre, radius, (2 * Math.PI * dash) / dashes);
  return Array.from({ length: dashes }, (_, dash) => stroke(at(dash), at(dash + 0.5), 1, colour));
}

/** From a point to a mark's edge; negative inside. `shaders/mark.frag` does the same. */
export function distanceToMark({ corners: [a, b, c], radius }: Mark, point: Vector): number {
  const side = (from: Vector, to: Vector): number =>
    Math.sign((to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]));
  const inside = Math.abs(side(a, b) + side(b, c) + side(c, a)) === 3;
  const edge = Math.min(
    distanceToSegment(point, a, b),
    distanceToSegment(point, b, c),
    distanceToSegment(point, c, a),
  );
  return (inside ? -edge : edge) - radius;
}

/** Left, top, right and bottom, with a pixel to spare for the soft edge. */
export function markBounds({ corners: [a, b, c], radius }: Mark): number[] {
  const reach = radius + 1;
  return [
    Math.min(a[0], b[0], c[0]) - reach,
    Math.min(a[1], b[1], c[1]) - reach,
    Math.max(a[0], b[0], c[0]) + reach,
    Math.max(a[1], b[1], c[1]) + reach,
  ];
}
