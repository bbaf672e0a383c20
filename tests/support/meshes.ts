import { quadMesh, spaced, splitQuads } from '../../src/mesh/quads.ts';
import { triangulate } from '../../src/mesh/triangulate.ts';

const sideOf = ([x, y]) =>
  x < 1e-9 ? 'left' : x > 1 - 1e-9 ? 'right' : y < 0.5 ? 'floor' : 'ceiling';

/** It leaves the rim of the unit square where it is. */
function warp([x, y]) {
  const bulge = 0.08 * Math.sin(Math.PI * x) * Math.sin(2 * Math.PI * y);
  return [x + bulge, y + 0.7 * bulge];
}

const quads = (count, map?) =>
  quadMesh({ x: spaced(0, 1, count), y: spaced(0, 1, count), boundary: sideOf, map });

/** The unit square, with about so many cells each way. */
export const SQUARES = {
  regular: (count) => quads(count),
  quads: (count) => quads(count, warp),
  triangles: (count) => splitQuads(quads(count, warp)),
  unstructured: (count) =>
    triangulate(
      [
        {
          corners: [
            [0, 0],
            [1, 0],
            [1, 1],
            [0, 1],
          ],
          sides: SIDES,
        },
      ],
      1 / count,
    ),
};

export const SIDES = ['floor', 'right', 'ceiling', 'left'];
