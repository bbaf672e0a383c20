// A browser draws as much of a damaged picture as it can, and says nothing. These find where one ends.
import { strFromU8 } from 'fflate';

const [START_OF_SCAN, END_OF_IMAGE] = [0xda, 0xd9];

/** Segments with a length lead to the scans. A thumbnail in one of them has an end of its own. */
function jpegIsWhole(bytes: Uint8Array): boolean {
  let at = 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== START_OF_SCAN)
    at += bytes[at + 1] === 0xff ? 1 : 2 + 256 * bytes[at + 2] + bytes[at + 3];
  for (; at < bytes.length; at++)
    if (bytes[at] === 0xff && bytes[at + 1] === END_OF_IMAGE) return true;
  return false;
}

const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];

/** Extensions and images, each a chain of blocks that begin with their length, lead to a trailer. */
function gifIsWhole(bytes: Uint8Array): boolean {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);
  let at = 13 + paletteBytes(bytes[10]);
  while (bytes[at] === EXTENSION || bytes[at] === IMAGE) {
    at += bytes[at] === EXTENSION ? 2 : 11 + paletteBytes(bytes[at + 9]);
    while (bytes[at] > 0) at += bytes[at] + 1;
    at++;
  }
  return bytes[at] === TRAILER;
}

/** Whether a JPEG, a GIF, a WebP or a BMP stops before its end. */
export function isCutShort(bytes: Uint8Array): boolean {
  const head = strFromU8(bytes.subarray(0, 12), true);
  const lengthAt = (at: number): number =>
    bytes.subarray(at, at + 4).reduceRight((sum, byte) => 256 * sum + byte, 0);
  if (head.startsWith('\xff\xd8\xff')) return !jpegIsWhole(bytes);
  if (head.startsWith('GIF8')) return !gifIsWhole(bytes);
  if (/^RIFF.{4}WEBP/s.test(head)) return bytes.length < 8 + lengthAt(4);
  return /^BM.{4}\0{4}/s.test(head) && bytes.length < lengthAt(2);
}
