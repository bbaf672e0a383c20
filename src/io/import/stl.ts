import { InputError } from '../../core/errors.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Surface } from '../../mesh/surface.ts';
import { isBinaryStl, STL_FACET_BYTES, STL_HEADER_BYTES } from '../file-kind.ts';
import { readNumber } from '../number-text.ts';
import { decodeText } from '../text.ts';

/** A model, moved so that its least corner is the origin. */
export interface Model {
  surface: Surface;
  size: Vector;
  /** Where that corner was. */
  corner: Vector;
}

const DAMAGED = 'The STL file is cut short or damaged. Export it again.';

function binaryCoordinates(bytes: Uint8Array): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  // Each facet has its normal first, which the order of its corners makes needless.
  return new Float64Array(9 * view.getUint32(STL_HEADER_BYTES - 4, true)).map((_, k) =>
    view.getFloat32(
      STL_HEADER_BYTES + STL_FACET_BYTES * Math.floor(k / 9) + 12 + 4 * (k % 9),
      true,
    ),
  );
}

function textCoordinates(bytes: Uint8Array): Float64Array {
  const { text } = decodeText(bytes);
  if (!/endsolid/i.test(text.slice(-2000))) throw new InputError(DAMAGED);
  const coordinates = [];
  for (const match of text.matchAll(/^[ \t]*vertex[ \t]+(\S+)[ \t]+(\S+)[ \t]+(\S+)/gim))
    coordinates.push(...match.slice(1).map(readNumber));
  return Float64Array.from(coordinates);
}

export function parseStl(bytes: Uint8Array): Model {
  const coordinates = isBinaryStl(bytes) ? binaryCoordinates(bytes) : textCoordinates(bytes);
  if (coordinates.length % 9 !== 0 || !coordinates.every((value) => Math.abs(value) < 1e30))
    throw new InputError(DAMAGED);
  const [corner, upper] = [Infinity, -Infinity].map((start) => [start, start, start]);
  coordinates.forEach((value, k) => {
    corner[k % 3] = Math.min(corner[k % 3], value);
    upper[k % 3] = Math.max(upper[k % 3], value);
  });
  const size = upper.map((value, axis) => Number((value - corner[axis]).toPrecision(7)));
  if (!size.every((side) => side > 1e-30))
    throw new InputError('The STL model is empty or flat. Export a solid body.');
  const points = Float32Array.from(coordinates, (value, k) => value - corner[k % 3]);
  return {
    surface: { points, triangles: new Uint32Array(points.length / 3).map((_, k) => k) },
    size,
    corner,
  };
}
