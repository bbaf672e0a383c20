// Finds a label the place where it covers the least. Rectangles are in pixels, upper left corner first.
import { clamp } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { distance, minus, plus } from '../../mesh/vectors.ts';
import { boxOf, type Rectangle } from '../../picture/camera.ts';
import type { Palette } from '../../picture/palette.ts';
import type { Drawing } from '../../picture/picture.ts';
import type { Handle } from '../editor/handles.ts';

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

const BARS = '.segments, .chip, .brush, .tip, .legend, .history, .lens';

/** The buttons and legends that lie over the canvas. */
export function barsOf(viewport: Element | null): Obstacle[] {
  if (!viewport) return [];
  const { x, y } = viewport.getBoundingClientRect();
  return [...viewport.querySelectorAll(BARS)].map((bar) => {
    const { left, top, right, bottom } = bar.getBoundingClientRect();
    const [near, far] = [minus([left, top], [x, y]), minus([right, bottom], [x, y])];
    return { bounds: [near, far], weight: 1 };
  });
}

function around(points: Vector[], margin: number, weight: number): Obstacle {
  const [near, far] = boxOf(points);
  return { bounds: [plus(near, [1, 1], -margin), plus(far, [1, 1], margin)], weight };
}

export const handleObstacle = ({ at }: Handle): Obstacle => around([at], 9, 1);

/** A design is better covered than a symbol or a button. */
export function designAt(frame: Rectangle): Obstacle {
  return { bounds: frame, weight: 0.01 };
}

/** Loads, supports and ports, in every pane and mirror image, told by their colours; and a box's axes. */
export function symbolsOf({ marks, behind = [] }: Drawing, palette: Palette): Obstacle[] {
  const colours = [palette.load, palette.support, palette.output, palette.water];
  return [
    ...marks.filter(({ colour }) => colours.includes(colour)),
    ...behind.filter(({ colour }) => colour !== palette.frame),
  ].map(({ corners, radius }) => around(corners, radius + CLEARANCE, 2));
}
