import { areaAlong, withoutCollapsed, type Surface } from '../../geometry/surface.ts';
import { STL_FACET_BYTES, STL_HEADER_BYTES } from '../file-kind.ts';
import type { Result } from '../result-file.ts';
import type { EncodeOptions } from './options.ts';
import { solidOf } from './silhouette.ts';

/** Binary STL: a header, a count, then each facet's normal and corners in single precision. */
export function formatStl(surface: Surface): Uint8Array {
  const { points, triangles } = surface;
  const count = triangles.length / 3;
  const bytes = new Uint8Array(STL_HEADER_BYTES + STL_FACET_BYTES * count);
  // A header that began with "solid" would pass for the text form.
  bytes.set(new TextEncoder().encode('topoplay STL'));
  const view = new DataView(bytes.buffer);
  view.setUint32(STL_HEADER_BYTES - 4, count, true);
  for (let facet = 0; facet < count; facet++) {
    const [a, b, c] = [0, 1, 2].map((k) => 3 * triangles[3 * facet + k]);
    const normal = [0, 1, 2].map((axis) => areaAlong(surface, 3 * facet, axis));
    const length = Math.hypot(...normal) || 1;
    const start = STL_HEADER_BYTES + STL_FACET_BYTES * facet;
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
  return formatStl(withoutCollapsed(solidOf(result, options)));
}
