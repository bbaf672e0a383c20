import type { Figure } from './contour.ts';

/** A closed surface of triangles, each anticlockwise as seen from outside. */
export interface Surface {
  /** x, y and z of each point. */
  points: Float32Array;
  /** Three points for each. */
  triangles: Uint32Array;
}

/** The prism over a figure, from z = 0 up to the thickness. */
export function extrude({ points, patches, loops }: Figure, thickness: number): Surface {
  // Point p of the figure is 2p underneath and 2p + 1 on top.
  const triangles: number[] = [];
  for (const patch of patches) {
    for (let k = 2; k < patch.length; k++) {
      const [a, b, c] = [2 * patch[0], 2 * patch[k - 1], 2 * patch[k]];
      triangles.push(a, c, b, a + 1, b + 1, c + 1);
    }
  }
  for (const loop of loops) {
    loop.forEach((point, k) => {
      const [a, b] = [2 * point, 2 * loop[(k + 1) % loop.length]];
      triangles.push(a, b, b + 1, a, b + 1, a + 1);
    });
  }
  return {
    points: Float32Array.from(points.flatMap(([x, y]) => [x, y, 0, x, y, thickness])),
    triangles: Uint32Array.from(triangles),
  };
}

/** Without the triangles that have two corners in one place, as where a bent grid ends in a tip. It stays closed. */
export function withoutCollapsed({ points, triangles }: Surface): Surface {
  const coincide = (a: number, b: number): boolean =>
    [0, 1, 2].every((axis) => points[3 * triangles[a] + axis] === points[3 * triangles[b] + axis]);
  const whole = (_: number, corner: number): boolean => {
    const k = corner - (corner % 3);
    return !coincide(k, k + 1) && !coincide(k + 1, k + 2) && !coincide(k + 2, k);
  };
  return { points, triangles: triangles.filter(whole) };
}

/** Several surfaces as one, with their points in turn. */
export function joinSurfaces(parts: Surface[]): Surface {
  const total = (key: keyof Surface): number =>
    parts.reduce((sum, part) => sum + part[key].length, 0);
  const whole = {
    points: new Float32Array(total('points')),
    triangles: new Uint32Array(total('triangles')),
  };
  let [coordinates, corners] = [0, 0];
  for (const { points, triangles } of parts) {
    whole.points.set(points, coordinates);
    whole.triangles.set(
      triangles.map((point) => point + coordinates / 3),
      corners,
    );
    coordinates += points.length;
    corners += triangles.length;
  }
  return whole;
}

/** Along an axis, twice the area vector of the triangle that begins at a place in the list. */
export function areaAlong({ points, triangles }: Surface, first: number, axis: number): number {
  const [a, b, c] = [3 * triangles[first], 3 * triangles[first + 1], 3 * triangles[first + 2]];
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  return (
    (points[b + u] - points[a + u]) * (points[c + v] - points[a + v]) -
    (points[b + v] - points[a + v]) * (points[c + u] - points[a + u])
  );
}

/** By the divergence theorem, as ∮ x nₓ. */
export function volumeOf(surface: Surface): number {
  const { points, triangles } = surface;
  let volume = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const x =
      (points[3 * triangles[k]] + points[3 * triangles[k + 1]] + points[3 * triangles[k + 2]]) / 3;
    volume += (x * areaAlong(surface, k, 0)) / 2;
  }
  return volume;
}

/** At each point, the mean of its triangles' normals by area. */
export function normalsOf(surface: Surface): Float32Array {
  const { points, triangles } = surface;
  const sums = new Float64Array(points.length);
  for (let k = 0; k < triangles.length; k += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const area = areaAlong(surface, k, axis);
      for (let corner = k; corner < k + 3; corner++) sums[3 * triangles[corner] + axis] += area;
    }
  }
  const normals = new Float32Array(points.length);
  for (let k = 0; k < sums.length; k += 3) {
    const length = Math.sqrt(sums[k] ** 2 + sums[k + 1] ** 2 + sums[k + 2] ** 2) || 1;
    for (let axis = k; axis < k + 3; axis++) normals[axis] = sums[axis] / length;
  }
  return normals;
}

/** Taubin's steps towards the neighbours' mean and a little further back: they iron out stairs, and hardly shrink. */
const TAUBIN_STEPS = [0.6, -0.63, 0.6, -0.63, 0.6, -0.63];

export function smoothen({ points, triangles }: Surface, pinned: boolean[]): void {
  const sums = new Float64Array(points.length);
  const counts = new Uint8Array(pinned.length);
  for (const point of triangles) counts[point]++;
  for (const step of TAUBIN_STEPS) {
    sums.fill(0);
    for (let k = 0; k < triangles.length; k++) {
      const [point, next] = [3 * triangles[k], 3 * triangles[k % 3 === 2 ? k - 2 : k + 1]];
      for (let axis = 0; axis < 3; axis++) sums[point + axis] += points[next + axis];
    }
    for (let point = 0; point < pinned.length; point++) {
      if (pinned[point]) continue;
      for (let k = 3 * point; k < 3 * point + 3; k++)
        points[k] += step * (sums[k] / counts[point] - points[k]);
    }
  }
}
