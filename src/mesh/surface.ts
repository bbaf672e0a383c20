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
