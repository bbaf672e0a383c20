import type { Vector } from './grid.ts';

/** a + scale × b */
export function plus(a: Vector, b: Vector, scale = 1): Vector {
  return a.map((value, axis) => value + scale * b[axis]);
}

export function minus(a: Vector, b: Vector): Vector {
  return plus(a, b, -1);
}

export function times(vector: Vector, scale: number): Vector {
  return vector.map((value) => scale * value);
}

export function inner(a: Vector, b: Vector): number {
  return a.reduce((sum, value, axis) => sum + value * b[axis], 0);
}

export function cross([x, y, z]: Vector, [u, v, w]: Vector): Vector {
  return [y * w - z * v, z * u - x * w, x * v - y * u];
}

export function between(a: Vector, b: Vector, share = 0.5): Vector {
  return plus(a, minus(b, a), share);
}

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(...minus(a, b));
}

/** Of length 1; a zero vector gives the fallback. */
export function unit(vector: Vector, fallback: Vector = [1, 0]): Vector {
  const length = Math.hypot(...vector);
  return length > 0 ? vector.map((value) => value / length) : fallback;
}

export function perpendicular([x, y]: Vector): Vector {
  return [-y, x];
}

export function onCircle(centre: Vector, radius: number, angle: number): Vector {
  return plus(centre, [Math.cos(angle), Math.sin(angle)], radius);
}

export function distanceToSegment(point: Vector, a: Vector, b: Vector): number {
  const [x, y, dx, dy] = [point[0] - a[0], point[1] - a[1], b[0] - a[0], b[1] - a[1]];
  const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2);
}
