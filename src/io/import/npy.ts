// A density field as a NumPy array in field order: a[0, 0] is the lower left cell.
import { parse } from 'npyjs';
import { InputError } from '../../core/errors.ts';
import type { Field } from '../../mesh/field.ts';
import { numberOf, placeOf } from '../../mesh/grid.ts';
import { asDensities, requireFieldSize } from './densities.ts';

const DAMAGED = 'The NPY file is cut short or damaged. Save or copy it again.';

/** A copy of the file in little-endian order, which is all that npyjs reads. */
function littleEndian(bytes: Uint8Array): ArrayBuffer {
  const start = bytes[6] === 1 ? 10 : 12;
  const end = start + bytes[8] + 256 * bytes[9];
  const header = String.fromCharCode(...bytes.subarray(start, end));
  if (!header.trimEnd().endsWith('}')) throw new InputError(DAMAGED);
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

function parseArray(buffer: ArrayBuffer): ReturnType<typeof parse> {
  try {
    return parse(buffer);
  } catch {
    throw new InputError(DAMAGED);
  }
}

export function parseNpy(bytes: Uint8Array): Field {
  const { shape, data, fortranOrder } = parseArray(littleEndian(bytes));
  const values = data as unknown as ArrayLike<number | bigint | boolean>;
  const count = shape.reduce((product, length) => product * length, 1);
  if (!shape.every((length) => Number.isInteger(length) && length >= 0) || values.length < count)
    throw new InputError(DAMAGED);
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
