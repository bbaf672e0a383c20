// What the viewport's words must not cover.
import { plus } from '../../mesh/vectors.ts';
import type { Rectangle } from '../../picture/camera.ts';
import type { Palette } from '../../picture/palette.ts';
import type { Drawing } from '../../picture/picture.ts';
import type { Handle } from '../editor/handles.ts';
import { boundsOfMark, type Obstacle } from './clearance.ts';

const BARS = '.segments, .chip, .brush, .tip, .legend, .history, .lens';

/** The buttons and legends that lie over the canvas. */
export function barsOf(viewport: Element | null): Obstacle[] {
  if (!viewport) return [];
  const { x, y } = viewport.getBoundingClientRect();
  return [...viewport.querySelectorAll(BARS)].map((bar) => {
    const { left, top, right, bottom } = bar.getBoundingClientRect();
    return {
      bounds: [
        [left - x, top - y],
        [right - x, bottom - y],
      ],
      weight: 1,
    };
  });
}

export function handleObstacle({ at }: Handle): Obstacle {
  return { bounds: [plus(at, [-9, -9]), plus(at, [9, 9])], weight: 1 };
}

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
  ].map((mark) => ({ bounds: boundsOfMark(mark), weight: 2 }));
}
