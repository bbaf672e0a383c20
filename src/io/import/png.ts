import { decode, type DecodedPng } from 'fast-png';
import { InputError } from '../../core/errors.ts';
import type { Field } from '../../mesh/field.ts';
import { damaged, decoding } from '../file-kind.ts';
import { inflateInSlices, joinBytes } from '../packing.ts';
import { SIGNATURE_BYTES, type Chunk } from '../png-chunks.ts';
import { fieldOfPixels, requirePixelCount, type PixelReader } from './pixels.ts';

/** By the header's colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

const NEEDED_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];

/** The decoder trusts the file: it would inflate any amount, and fill a shortfall with black. */
function requireSound(chunks: Chunk[]): void {
  const [{ type, data: header }] = chunks;
  if (type !== 'IHDR' || header.length !== 13) throw damaged('PNG');
  const view = new DataView(header.buffer, header.byteOffset);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  const [depth, colourType, , , interlaced] = header.subarray(8);
  requirePixelCount(width, height);
  if (interlaced && depth < 8)
    throw new InputError('This PNG is interlaced, with under 8 bits. Save it without interlacing.');

  const least = height * (1 + Math.ceil((width * depth * CHANNELS[colourType]) / 8));
  // Interlacing has under two lines for each row, and each line begins with a byte.
  const most = interlaced ? least + height + 7 : least;
  const stream = joinBytes(chunks.filter((chunk) => chunk.type === 'IDAT').map(({ data }) => data));
  let length = 0;
  inflateInSlices(stream.subarray(2), (piece) => {
    if (!((length += piece.length) <= most)) throw damaged('PNG');
  });
  if (length < least || width * height === 0) throw damaged('PNG');
}

function pixelReader(png: DecodedPng): PixelReader {
  const { width, depth, channels, data, palette, transparency } = png;
  const top = 2 ** depth - 1;
  const stride = Math.ceil((width * depth) / 8);
  /** Under 8 bits, samples are packed into bytes from the left, and each row starts a new byte. */
  const sample = (x: number, y: number, channel: number): number =>
    depth >= 8
      ? data[channels * (y * width + x) + channel]
      : (data[y * stride + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & top;

  if (palette && channels === 1) {
    return (x, y, colour) => {
      const entry = palette[sample(x, y, 0)];
      for (let k = 0; k < 4; k++) colour[k] = (entry[k] ?? 255) / 255;
    };
  }
  return (x, y, colour) => {
    let keyedOut = transparency !== undefined;
    for (let k = 0; k < 3; k++) {
      const channel = channels < 3 ? 0 : k;
      const value = sample(x, y, channel);
      colour[k] = value / top;
      keyedOut &&= value === transparency?.[channel];
    }
    colour[3] = channels % 2 === 0 ? sample(x, y, channels - 1) / top : Number(!keyedOut);
  };
}

export function parsePng(bytes: Uint8Array, chunks: Chunk[]): Field {
  return decoding('PNG', () => {
    requireSound(chunks);
    const needed = chunks.flatMap(({ type, whole }) =>
      NEEDED_CHUNKS.includes(type) ? [whole] : [],
    );
    const png = decode(joinBytes([bytes.subarray(0, SIGNATURE_BYTES), ...needed]));
    return fieldOfPixels(png.width, png.height, pixelReader(png));
  });
}
