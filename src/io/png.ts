import { encode } from 'fast-png';
import { InputError } from '../core/errors.ts';
import { lookOf } from '../picture/look.ts';
import { paint } from '../picture/paint.ts';
import { LIGHT } from '../picture/palette.ts';
import { stillPicture } from '../picture/still.ts';
import type { Result } from './result-file.ts';

export interface PictureOptions {
  /** In pixels. The height follows from the domain. */
  width: number;
  /** The cells in shades of grey, or the smooth outline. */
  view: 'density' | 'outline';
  /** Show the whole of a half model. */
  mirror: boolean;
}

export function encodePng(
  { problem, fields }: Result,
  { width, view, mirror }: PictureOptions,
): Uint8Array {
  if (!fields.density) {
    throw new InputError('The run ended before its first iteration, so there is nothing to draw.');
  }
  const look = lookOf(problem, fields, { id: view, label: view, grey: view === 'density' }, LIGHT);
  const picture = stillPicture(look, mirror);
  return encode(paint(picture, width / picture.size[0]));
}
