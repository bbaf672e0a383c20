import { strFromU8 } from 'fflate';
import { damaged } from './file-kind.ts';

/** The remainder of each byte by the reversed polynomial of CRC-32. */
const REMAINDERS = new Uint32Array(256).map((_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** The checksum of PNG's chunks. */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let k = 0; k < bytes.length; k++) crc = REMAINDERS[(crc ^ bytes[k]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The keywords of the texts that our pictures carry: the problem as JSON, and the packed design. */
export const PROBLEM_KEYWORD = 'topoplay';
export const DESIGN_KEYWORD = 'topoplay-design';

export const SIGNATURE_BYTES = 8;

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
  throw damaged('PNG');
}

export function textIn(chunks: Chunk[], keyword: string): string | undefined {
  const start = `${keyword}\0`;
  const chunk = chunks.find(
    ({ type, data }) =>
      type === 'tEXt' && strFromU8(data.subarray(0, start.length), true) === start,
  );
  return chunk && strFromU8(chunk.data.subarray(start.length), true);
}
