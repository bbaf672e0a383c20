import { fitCamera } from './camera.ts';
import { compose } from './compose.ts';
import type { Look } from './look.ts';
import { extentOf } from './mirror.ts';
import type { Picture } from './picture.ts';

const WIDTH = 1000;
const MARGIN = 80;

/** A design by itself, for a file or a thumbnail: 1000 wide, and as tall as its domain needs. */
export function stillPicture(look: Look, mirrored: boolean): Picture {
  const extent = extentOf(look.problem, mirrored);
  const [[left, bottom], [right, top]] = extent;
  const height = 2 * MARGIN + (WIDTH - 2 * MARGIN) * Math.min(1.5, (top - bottom) / (right - left));
  const camera = fitCamera(extent, [
    [MARGIN, MARGIN],
    [WIDTH - MARGIN, height - MARGIN],
  ]);
  const { sheets, marks } = compose(look, { camera, zoom: 1, mirrored, loadCase: 0, swing: 1 });
  return { size: [WIDTH, height], ground: look.palette.ground, sheets, marks };
}
