import { strFromU8 } from 'fflate';
import { InputError } from '../core/errors.ts';
import { crc32 } from './checksum.ts';

/** The keywords of the texts that our pictures carry: the problem as JSON, and the packed design. */
export const PROBLEM_KEYWORD = 'topoplay';
export const DESIGN_KEYWORD = 'topoplay-design';

export const SIGNATURE_BYTES = 8;

export const DAMAGED_PNG = 'The PNG is cut short or damaged. Save or copy it again.';

export interface Chunk {
  type: string;
  data: Uint8Array;
  /** With its length, type and checksum. */
  whole: Uint8Array;
}

export function chunksOf(png: Uint8Array): Chunk[] {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  const chunks = [];
  for (let at = SIGNATURE_BYTES; at + 12 <= png.length;) {
    const end = at + 12 + view.getUint32(at);
    if (end > png.length) break;
    const type = String.fromCharCode(...png.subarray(at + 4, at + 8));
    if (crc32(png.subarray(at + 4, end - 4)) !== view.getUint32(end - 4)) break;
    chunks.push({ type, data: png.subarray(at + 8, end - 4), whole: png.subarray(at, end) });
    if (type === 'IEND') return chunks;
    at = end;
  }
  throw new InputError(DAMAGED_PNG);
}

export function textIn(chunks: Chunk[], keyword: string): string | undefined {
  const start = `${keyword}\0`;
  const chunk = chunks.find(
    ({ type, data }) =>
      type === 'tEXt' && strFromU8(data.subarray(0, start.length), true) === start,
  );
  return chunk && strFromU8(chunk.data.subarray(start.length), true);
}
