import { extrude, type Surface } from '../../mesh/surface.ts';
import type { Result } from '../result-file.ts';
import type { EncodeOptions } from './options.ts';
import { silhouetteOf } from './silhouette.ts';

const HEADER_BYTES = 80;
const FACET_BYTES = 50;

/** Binary STL: a header, a count, then each facet's normal and corners in single precision. */
export function formatStl({ points, triangles }: Surface): Uint8Array {
  const count = triangles.length / 3;
  const bytes = new Uint8Array(HEADER_BYTES + 4 + FACET_BYTES * count);
  // A header that began with "solid" would pass for the text form.
  bytes.set(new TextEncoder().encode('topoplay STL'));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, count, true);
  for (let facet = 0; facet < count; facet++) {
    const [a, b, c] = [0, 1, 2].map((k) => 3 * triangles[3 * facet + k]);
    const edge = (to: number, axis: number): number =>
      points[to + (axis % 3)] - points[a + (axis % 3)];
    const normal = [0, 1, 2].map(
      (k) => edge(b, k + 1) * edge(c, k + 2) - edge(b, k + 2) * edge(c, k + 1),
    );
    const length = Math.hypot(...normal) || 1;
    const start = HEADER_BYTES + 4 + FACET_BYTES * facet;
    for (let axis = 0; axis < 3; axis++) {
      view.setFloat32(start + 4 * axis, normal[axis] / length, true);
      [a, b, c].forEach((corner, k) =>
        view.setFloat32(start + 12 * (k + 1) + 4 * axis, points[corner + axis], true),
      );
    }
  }
  return bytes;
}

export function encodeStl(result: Result, options: EncodeOptions): Uint8Array {
  return formatStl(extrude(silhouetteOf(result, options).figure, result.problem.domain.thickness));
}
