// Shapes as signed distances: negative inside.
import type { Vector } from './grid.ts';
import { polygonContains } from './regions.ts';

/** Exactly one key is present. */
export interface Shape {
  circle?: { center: Vector; radius: number };
  polygon?: Vector[];
  /** All that lies to the left of the line from the first point through the second. */
  halfPlane?: [Vector, Vector];
  union?: Shape[];
  intersection?: Shape[];
  /** The first without the others. */
  difference?: Shape[];
}

/** The nearest point of each side of a polygon. */
function feetOn(corners: Vector[], x: number, y: number): Vector[] {
  return corners.map(([ax, ay], k) => {
    const [bx, by] = corners[(k + 1) % corners.length];
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
    const share = Math.max(0, Math.min(1, along || 0));
    return [ax + share * (bx - ax), ay + share * (by - ay)];
  });
}

/** A union is the least of its parts' distances, and an intersection the greatest. */
export function signedDistance(shape: Shape, x: number, y: number): number {
  const { circle, polygon, halfPlane } = shape;
  if (circle)
    return Math.sqrt((x - circle.center[0]) ** 2 + (y - circle.center[1]) ** 2) - circle.radius;
  if (halfPlane) {
    const dx = halfPlane[1][0] - halfPlane[0][0];
    const dy = halfPlane[1][1] - halfPlane[0][1];
    return ((x - halfPlane[0][0]) * dy - (y - halfPlane[0][1]) * dx) / Math.sqrt(dx * dx + dy * dy);
  }
  if (polygon) {
    const nearest = feetOn(polygon, x, y).reduce(
      (least, foot) => Math.min(least, (foot[0] - x) ** 2 + (foot[1] - y) ** 2),
      Infinity,
    );
    return (polygonContains(polygon, [x, y], 0) ? -1 : 1) * Math.sqrt(nearest);
  }
  const parts = partsOf(shape);
  let distance = signedDistance(parts[0], x, y);
  for (let k = 1; k < parts.length; k++) {
    const other = signedDistance(parts[k], x, y);
    distance = shape.union
      ? Math.min(distance, other)
      : Math.max(distance, shape.difference ? -other : other);
  }
  return distance;
}

function partsOf({ union, intersection, difference }: Shape): Shape[] {
  return union ?? intersection ?? difference ?? [];
}

/** The nearest point of each circle and line that a shape is made of: p − d ∇d. Those within reach are added to `feet`. */
export function addFeet(shape: Shape, x: number, y: number, reach: number, feet: Vector[]): void {
  const { circle, polygon, halfPlane } = shape;
  function addFoot(outX: number, outY: number): void {
    const distance = signedDistance(shape, x, y);
    const scale = distance / Math.sqrt(outX * outX + outY * outY);
    if (Math.abs(distance) < reach) feet.push([x - scale * outX, y - scale * outY]);
  }
  if (polygon) {
    for (const foot of feetOn(polygon, x, y))
      if ((foot[0] - x) ** 2 + (foot[1] - y) ** 2 < reach ** 2) feet.push(foot);
  } else if (circle) {
    const [centreX, centreY] = circle.center;
    addFoot(x - centreX, y - centreY);
  } else if (halfPlane) {
    addFoot(halfPlane[1][1] - halfPlane[0][1], halfPlane[0][0] - halfPlane[1][0]);
  } else {
    for (const part of partsOf(shape)) addFeet(part, x, y, reach, feet);
  }
}
