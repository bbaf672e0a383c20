// A density field as a NumPy array in field order: a[0, 0] is the lower left cell.
import { parse } from 'npyjs';
import { unzipSync, type UnzipFileFilter, type UnzipFileInfo, type Unzipped } from 'fflate';
import { InputError } from '../../core/errors.ts';
import type { Field } from '../../mesh/field.ts';
import { numberOf, placeOf, product } from '../../mesh/grid.ts';
import { damaged, decoding, requireFileSize } from '../file-kind.ts';
import { asDensities, requireFieldSize } from './densities.ts';
import type { NamedArray } from './named-arrays.ts';

/** A copy of the file in little-endian order, which is all that npyjs reads. */
function littleEndian(bytes: Uint8Array): ArrayBuffer {
  const start = bytes[6] === 1 ? 10 : 12;
  const end = start + bytes[8] + 256 * bytes[9];
  const header = String.fromCharCode(...bytes.subarray(start, end));
  if (!header.trimEnd().endsWith('}')) throw damaged('NPY file');
  const type = /'([<>|])(b1|[iu][1248]|f[248])'\s*,\s*'fortran/.exec(header);
  if (!type) {
    throw new InputError(
      'The array holds something other than plain real numbers. Save it with .astype(float).',
    );
  }
  const size = Number(type[2][1]);
  requireFieldSize((bytes.length - end) / size);
  const copy = new Uint8Array(bytes);
  if (type[1] !== '>') return copy.buffer;
  copy[start + type.index + 1] = '<'.charCodeAt(0);
  for (let at = end; at < copy.length; at += size) copy.subarray(at, at + size).reverse();
  return copy.buffer;
}

export function parseNpy(bytes: Uint8Array): Field {
  const { shape, data, fortranOrder } = decoding('NPY file', () => parse(littleEndian(bytes)));
  const values = data as unknown as ArrayLike<number | bigint | boolean>;
  const count = product(shape);
  if (!shape.every((length) => Number.isInteger(length) && length >= 0) || values.length < count)
    throw damaged('NPY file');
  const axes = shape.filter((length) => length !== 1);
  if (axes.length > 3) {
    throw new InputError(
      `The array has the shape (${shape.join(', ')}). A density field has the axes (ny, nx) or (nz, ny, nx): take one slice of it.`,
    );
  }
  const indicesOf = (cell: number): number[] => placeOf(axes.toReversed(), cell).reverse();
  // In Fortran's order the first index runs fastest.
  const ordered = new Float64Array(count).map((_, cell) =>
    Number(values[fortranOrder ? numberOf(axes, indicesOf(cell)) : cell]),
  );
  return asDensities({ shape: axes, data: ordered }, (cell) => `[${indicesOf(cell).join(', ')}]`);
}

/** NumPy's archive is a ZIP of NPY files. */
export function arraysOfNpz(bytes: Uint8Array): NamedArray[] {
  const unzip = (filter: UnzipFileFilter): Unzipped =>
    decoding('NPZ file', () => unzipSync(bytes, { filter }));
  const entries: UnzipFileInfo[] = [];
  unzip((entry) => {
    if (entry.name.endsWith('.npy')) entries.push(entry);
    return false;
  });
  requireFileSize(entries.reduce((sum, { originalSize }) => sum + originalSize, 0));
  return entries.map(({ name }) => ({
    name: name.slice(0, -'.npy'.length),
    read: () => parseNpy(unzip((entry) => entry.name === name)[name]),
  }));
}
