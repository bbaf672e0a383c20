import { encode } from 'fast-png';
import { paintText, shortened } from '../../picture/lettering.ts';
import type { Bitmap } from '../../picture/bitmap.ts';
import { paint } from '../../picture/paint.ts';
import { loadPainters } from '../../picture/painters.ts';
import { paintWithWords } from '../../picture/plate.ts';
import { LIGHT } from '../../picture/palette.ts';
import { stillPicture } from '../../picture/still.ts';
import type { Result } from '../result-file.ts';
import { lookFor } from './png.ts';

export interface Tile {
  /** Unset for a run that made no design. */
  picture?: Bitmap;
  /** What was set, a line each, and then what came of it. */
  lines: string[];
  failed: boolean;
}

const TILE_WIDTH = 360;
const TYPE_SIZE = 13;
const LINE_HEIGHT = 18;
const INSET = 28;

export async function tilePicture({ problem, fields }: Result): Promise<Bitmap> {
  await loadPainters(problem);
  const picture = stillPicture(lookFor(problem, fields, {}), false);
  return paintWithWords(picture, TILE_WIDTH / picture.size[0]);
}

/** Small pictures of many designs in one PNG, each with its words under it. */
export function encodeContactSheet(tiles: Tile[], columns: number): Uint8Array {
  const pictureHeight = Math.max(60, ...tiles.map(({ picture }) => picture?.height ?? 0));
  const tileHeight =
    pictureHeight + LINE_HEIGHT * Math.max(...tiles.map(({ lines }) => lines.length)) + 10;
  const sheet = paint({
    size: [columns * TILE_WIDTH, Math.ceil(tiles.length / columns) * tileHeight + 10],
    ground: LIGHT.ground,
    sheets: [],
    marks: [],
  });
  tiles.forEach(({ picture, lines, failed }, index) => {
    const [left, top] = [(index % columns) * TILE_WIDTH, Math.floor(index / columns) * tileHeight];
    for (let row = 0; picture && row < picture.height; row++) {
      const pixels = picture.data.subarray(4 * row * TILE_WIDTH, 4 * (row + 1) * TILE_WIDTH);
      sheet.data.set(
        pixels,
        4 * ((top + pictureHeight - picture.height + row) * sheet.width + left),
      );
    }
    lines.forEach((line, k) => {
      const ink = k < lines.length - 1 ? LIGHT.material : failed ? LIGHT.load : LIGHT.muted;
      const text = shortened(line, TYPE_SIZE, TILE_WIDTH - INSET - 8);
      paintText(
        sheet,
        text,
        [left + INSET, top + pictureHeight + 6 + k * LINE_HEIGHT],
        TYPE_SIZE,
        ink,
      );
    });
  });
  return encode(sheet);
}
