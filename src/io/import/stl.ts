import { InputError } from '../../core/errors.ts';
import type { Vector } from '../../mesh/grid.ts';
import { boxAround } from '../../geometry/rays.ts';
import type { Surface } from '../../geometry/surface.ts';
import { leakOf } from '../../geometry/voxelize.ts';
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

/** Stray cracks are common in exported models. More than this is a hole. */
const MOST_LEAKS = 0.01;

/** Whether it is a face in a plane of the axes, and no body. */
export function isFlat({ size }: Pick<Model, 'size'>): boolean {
  return Math.min(...size) <= 1e-6 * Math.max(...size);
}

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
  const [corner, upper] = boxAround(coordinates);
  const size = upper.map((value, axis) => Number((value - corner[axis]).toPrecision(7)));
  if (size.filter((side) => side > 1e-30).length < 2)
    throw new InputError('The STL model is empty. Export a body or a face.');
  const points = Float32Array.from(coordinates, (value, k) => value - corner[k % 3]);
  const surface = { points, triangles: new Uint32Array(points.length / 3).map((_, k) => k) };
  if (!isFlat({ size }) && leakOf(surface) > MOST_LEAKS)
    throw new InputError(
      'The STL model is not closed, so it has no inside. Mend its holes, and export it again.',
    );
  return { surface, size, corner };
}
