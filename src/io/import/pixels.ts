// A picture as a density field: black is solid, and white or transparent is void.
import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import type { Field } from '../../mesh/field.ts';

/** A picture with more pixels than this is averaged down in blocks. No grid is as fine. */
const MOST_VALUES = 4_000_000;

/** Puts a pixel's red, green, blue and opacity, each from 0 to 1, into `colour`. Row 0 is the top. */
export type PixelReader = (column: number, row: number, colour: Float64Array) => void;

export function requirePixelCount(width: number, height: number): void {
  if (width * height <= LIMITS.pixels) return;
  throw new InputError(
    `The picture has ${width} × ${height} pixels, and the limit is ${LIMITS.pixels / 1e6} million. Make it smaller.`,
  );
}

export function fieldOfPixels(width: number, height: number, read: PixelReader): Field {
  const block = Math.ceil(Math.sqrt((width * height) / MOST_VALUES));
  const [rows, columns] = [Math.ceil(height / block), Math.ceil(width / block)];
  const [ink, cover, counts] = [0, 1, 2].map(() => new Float64Array(rows * columns));
  const colour = new Float64Array(4);
  for (let y = 0; y < height; y++) {
    const start = columns * (rows - 1 - Math.floor((y * rows) / height));
    for (let x = 0; x < width; x++) {
      read(x, y, colour);
      const cell = start + Math.floor((x * columns) / width);
      // Rec. 601's brightness, written so that a grey comes out exactly.
      const light = colour[1] + 0.299 * (colour[0] - colour[1]) + 0.114 * (colour[2] - colour[1]);
      ink[cell] += colour[3] * (1 - light);
      cover[cell] += colour[3];
      counts[cell]++;
    }
  }
  // A pale shape on a transparent ground would vanish on white, so there the opacity is the shape.
  const pale = ink.every((sum, cell) => sum < 0.5 * counts[cell]);
  const cutOut = cover.some((sum) => sum === 0);
  const data = (pale && cutOut ? cover : ink).map((sum, cell) => sum / counts[cell]);
  return { shape: [rows, columns], data };
}
