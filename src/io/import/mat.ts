// MATLAB's level 5 file, as `save` writes it up to -v7: a header, then tagged elements.
import { strFromU8 } from 'fflate';
import { InputError } from '../../core/errors.ts';
import type { Field } from '../../mesh/field.ts';
import { placeOf, product } from '../../mesh/grid.ts';
import { damaged, decoding, requireFileSize } from '../file-kind.ts';
import { inflateInSlices, joinBytes } from '../packing.ts';
import { asDensities, fromTop88Order, requireFieldSize } from './densities.ts';
import type { NamedArray } from './named-arrays.ts';

const NOUN = 'MATLAB file';
const HEADER_BYTES = 128;
const [MATRIX, COMPRESSED] = [14, 15];

/** The classes of full arrays of numbers, from double to uint64. */
const [FIRST_NUMERIC, LAST_NUMERIC] = [6, 15];
const COMPLEX_FLAG = 0x800;

/** By an element's type. MATLAB stores whole numbers in the smallest type that holds them. */
const NUMBERS: Partial<
  Record<number, [size: number, read: (view: DataView, at: number, little: boolean) => number]>
> = {
  1: [1, (view, at) => view.getInt8(at)],
  2: [1, (view, at) => view.getUint8(at)],
  3: [2, (view, at, little) => view.getInt16(at, little)],
  4: [2, (view, at, little) => view.getUint16(at, little)],
  5: [4, (view, at, little) => view.getInt32(at, little)],
  6: [4, (view, at, little) => view.getUint32(at, little)],
  7: [4, (view, at, little) => view.getFloat32(at, little)],
  9: [8, (view, at, little) => view.getFloat64(at, little)],
  12: [8, (view, at, little) => Number(view.getBigInt64(at, little))],
  13: [8, (view, at, little) => Number(view.getBigUint64(at, little))],
};

interface Element {
  type: number;
  data: Uint8Array;
}

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function elementsIn(bytes: Uint8Array, little: boolean): Element[] {
  const view = viewOf(bytes);
  const elements = [];
  for (let at = 0; at < bytes.length;) {
    if (at + 8 > bytes.length) throw damaged(NOUN);
    const tag = view.getUint32(at, little);
    // Up to four bytes of data share a word with their length.
    const small = tag >>> 16 > 0;
    const [type, length] = [tag & 0xffff, small ? tag >>> 16 : view.getUint32(at + 4, little)];
    const start = at + (small ? 4 : 8);
    if (start + length > bytes.length || type === 0) throw damaged(NOUN);
    elements.push({ type, data: bytes.subarray(start, start + length) });
    at = type === COMPRESSED ? start + length : at + 8 * Math.ceil((start - at + length) / 8);
  }
  return elements;
}

function numbersIn(element: Element | undefined, little: boolean): Float64Array {
  const [size, read] = NUMBERS[element?.type ?? 0] ?? [];
  if (!element || !size || !read) throw damaged(NOUN);
  requireFieldSize(element.data.length / size);
  const view = viewOf(element.data);
  return new Float64Array(Math.floor(element.data.length / size)).map((_, k) =>
    read(view, k * size, little),
  );
}

/** Zlib's checksum, which ends its stream. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let k = 0; k < bytes.length; k++) high = (high + (low = (low + bytes[k]) % 65521)) % 65521;
  return 65536 * high + low;
}

/** `spend` is told of every piece, and throws once there have been too many. */
function inflated({ data }: Element, spend: (bytes: number) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  return decoding(NOUN, () => {
    inflateInSlices(data.subarray(2), (piece) => {
      spend(piece.length);
      pieces.push(piece);
    });
    const whole = joinBytes(pieces);
    if (adler32(whole) !== viewOf(data).getUint32(data.length - 4)) throw damaged(NOUN);
    return whole;
  });
}

/** A matrix is (nely, nelx) or (nely, nelx, nelz) with its first row at the top, as in top88 and top3d. */
function fieldOfMatrix(sizes: number[], values: Float64Array): Field {
  if (values.length !== product(sizes)) throw damaged(NOUN);
  const axes = sizes.filter((length) => length !== 1);
  if (axes.length > 3)
    throw new InputError(`The matrix has ${axes.length} axes. Save one design, with two or three.`);
  const indicesOf = (cell: number): number[] => placeOf(sizes, cell).map((place) => place + 1);
  const flat = { shape: [values.length], data: values };
  const checked = asDensities(flat, (cell) => `(${indicesOf(cell).join(', ')})`);
  const [rows, columns, ...layers] = axes;
  return axes.length < 2 ? checked : fromTop88Order(checked.data, [columns, rows, ...layers]);
}

export function arraysOfMat(bytes: Uint8Array): NamedArray[] {
  const order = strFromU8(bytes.subarray(HEADER_BYTES - 2, HEADER_BYTES), true);
  if (order !== 'IM' && order !== 'MI') throw damaged(NOUN);
  const little = order === 'IM';
  let spent = 0;
  const spend = (count: number): void => requireFileSize((spent += count));
  return elementsIn(bytes.subarray(HEADER_BYTES), little)
    .flatMap((each) =>
      each.type === COMPRESSED ? elementsIn(inflated(each, spend), little) : each,
    )
    .filter(({ type, data }) => type === MATRIX && data.length > 0)
    .flatMap(({ data }) => {
      const [flags, sizes, name, real] = elementsIn(data, little) as (Element | undefined)[];
      const [bits] = numbersIn(flags, little);
      const kind = bits & 0xff;
      if (kind < FIRST_NUMERIC || kind > LAST_NUMERIC || bits & COMPLEX_FLAG) return [];
      const read = (): Field =>
        fieldOfMatrix([...numbersIn(sizes, little)], numbersIn(real, little));
      return name?.data.length ? [{ name: strFromU8(name.data, true), read }] : [];
    });
}
