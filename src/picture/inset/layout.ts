// Where the square tiles of an inset go: in a row under the design, or in columns to its right.
import type { Rectangle, InsetLayout } from '../camera.ts';

const SIDE = { least: 44, most: 190 };

/** Between tiles, and above each for its caption. */
const GAP = 14;
export const CAPTION_HEIGHT = 20;

/** The room has a margin for symbols all round. The inset has none, and takes up to this much of it. */
const SPILL = 52;

interface Split {
  rest: Rectangle;
  inset?: InsetLayout;
}

function below([[left, top], [right, bottom]]: Rectangle, count: number): Split {
  const [width, height] = [right - left, bottom - top];
  const side = Math.min(SIDE.most, 0.36 * height, (width + GAP) / count - GAP);
  const spill = Math.min(SPILL, 0.13 * height);
  const start = (left + right + GAP - count * (side + GAP)) / 2;
  const y = bottom + spill - side;
  const corners = Array.from({ length: count }, (_, k) => [start + k * (side + GAP), y]);
  return {
    rest: [
      [left, top],
      [right, y - CAPTION_HEIGHT - 1.35 * spill],
    ],
    inset: { corners, side, below: true },
  };
}

function beside([[left, top], [right, bottom]]: Rectangle, count: number, columns: number): Split {
  const [width, height] = [right - left, bottom - top];
  const rows = Math.ceil(count / columns);
  // The margin on the right is as wide as that on the left.
  const spill = Math.min(SPILL, 0.07 * width, Math.max(0, left - GAP));
  const pitch = (side: number): number => side + CAPTION_HEIGHT + GAP / 2;
  const side = Math.min(SIDE.most, 0.19 * width, (1.22 * height) / rows - pitch(0));
  const x = right + spill + GAP - columns * (side + GAP);
  const y = (top + bottom - rows * pitch(side)) / 2 + CAPTION_HEIGHT;
  const corners = Array.from({ length: count }, (_, k) => [
    x + (k % columns) * (side + GAP),
    y + Math.floor(k / columns) * pitch(side),
  ]);
  return {
    rest: [
      [left, top],
      [x - 1.2 * spill, bottom],
    ],
    inset: { corners, side, below: false },
  };
}

/** The split that shows most of both, for a design of this height over width. A small room gets no inset. */
export function splitRoom(room: Rectangle, count: number, aspect: number): Split {
  const worth = ({ rest: [near, far], inset }: Split): number =>
    Math.min(far[0] - near[0], (far[1] - near[1]) / aspect) * (inset?.side ?? 0);
  const [best] = [below(room, count), beside(room, count, 1), beside(room, count, 2)].sort(
    (a, b) => worth(b) - worth(a),
  );
  return (best.inset?.side ?? 0) < SIDE.least ? { rest: room } : best;
}
