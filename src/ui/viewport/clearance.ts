// Finds a label the place where it covers the least. Rectangles are in pixels, upper left corner first.
import { clamp } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { distance, plus } from '../../mesh/vectors.ts';
import type { Rectangle } from '../../picture/camera.ts';
import type { Mark } from '../../picture/picture.ts';

/** Labels keep this far from the viewport's edge. */
const MARGIN = 8;
/** And this far from a mark, which their shadow would otherwise reach. */
const CLEARANCE = 3;
const SEARCH_STEP = 16;

export interface Obstacle {
  bounds: Rectangle;
  /** What it costs to cover a pixel of it. */
  weight: number;
}

export function boundsOfMark({ corners, radius }: Mark): Rectangle {
  const reach = (pick: typeof Math.min, sign: number): Vector =>
    [0, 1].map(
      (axis) => pick(...corners.map((corner) => corner[axis])) + sign * (radius + CLEARANCE),
    );
  return [reach(Math.min, -1), reach(Math.max, 1)];
}

/** The weighted area that a rectangle covers. The sum stops once it has passed `enough`. */
export function coverOf([near, far]: Rectangle, obstacles: Obstacle[], enough = Infinity): number {
  let cover = 0;
  for (const { bounds, weight } of obstacles) {
    const width = Math.min(far[0], bounds[1][0]) - Math.max(near[0], bounds[0][0]);
    const height = Math.min(far[1], bounds[1][1]) - Math.max(near[1], bounds[0][1]);
    if (width > 0 && height > 0) cover += weight * width * height;
    if (cover > enough) break;
  }
  return cover;
}

/** The corner of a label whose pivot, given as shares of its size, is as near a place as the viewport allows. */
export function cornerAt(at: Vector, pivot: Vector, size: Vector, viewport: Vector): Vector {
  return at.map((value, axis) =>
    Math.round(
      clamp(value - pivot[axis] * size[axis], MARGIN, viewport[axis] - size[axis] - MARGIN),
    ),
  );
}

/** Of all corners in the viewport, the one that covers the least; of equals, the nearest to the preferred one. */
export function clearestCorner(
  preferred: Vector,
  size: Vector,
  viewport: Vector,
  obstacles: Obstacle[],
): Vector {
  let best = { corner: preferred, cover: coverOf([preferred, plus(preferred, size)], obstacles) };
  if (best.cover === 0) return preferred;
  const [xs, ys] = [0, 1].map((axis) => {
    const last = viewport[axis] - size[axis] - MARGIN;
    const count = Math.max(0, Math.ceil((last - MARGIN) / SEARCH_STEP));
    const steps = Array.from({ length: count }, (_, k) => MARGIN + k * SEARCH_STEP);
    return [preferred[axis], ...steps, Math.max(MARGIN, last)];
  });
  const corners = xs
    .flatMap((x) => ys.map((y) => ({ corner: [x, y], away: distance([x, y], preferred) })))
    .sort((a, b) => a.away - b.away);
  for (const { corner } of corners) {
    const cover = coverOf([corner, plus(corner, size)], obstacles, best.cover);
    if (cover < best.cover) best = { corner, cover };
    if (cover === 0) break;
  }
  return best.corner;
}
