import { encode } from 'fast-png';
import { InputError } from '../core/errors.ts';
import { keptCells } from '../model/selection.ts';
import { fitCamera, toPicture } from '../picture/camera.ts';
import { composeDesign } from '../picture/compose.ts';
import { paint } from '../picture/paint.ts';
import { LIGHT } from '../picture/palette.ts';
import type { Easel } from '../picture/placement.ts';
import type { Result } from './result-file.ts';

/** The picture is laid out at this width, and then painted at the one asked for. */
const LAYOUT_WIDTH = 1000;
const MARGIN = 80;

export function encodePng({ problem, fields }: Result, pixels: number): Uint8Array {
  if (!fields.density) {
    throw new InputError('The run ended before its first iteration, so there is nothing to draw.');
  }
  const { domain } = problem;
  const inner = LAYOUT_WIDTH - 2 * MARGIN;
  const height = 2 * MARGIN + inner * Math.min(1.5, domain.size[1] / domain.size[0]);
  const camera = fitCamera(
    [[0, 0], domain.size],
    [
      [MARGIN, MARGIN],
      [LAYOUT_WIDTH - MARGIN, height - MARGIN],
    ],
  );
  const easel: Easel = {
    domain,
    palette: LIGHT,
    zoom: 1,
    place: (point) => toPicture(camera, point),
  };
  const drawing = composeDesign(easel, problem, fields.density, keptCells(problem), false);
  const picture = { ...drawing, ground: LIGHT.ground };
  return encode(paint({ ...picture, size: [LAYOUT_WIDTH, height] }, pixels / LAYOUT_WIDTH));
}
