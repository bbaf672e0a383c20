// The table of marching cubes, worked out and not listed. Corner c lies at the bits of c, and the
// edge from corner c along an axis is 3 c + axis.

import { chain } from './contour.ts';

export interface Loop {
  /** The edges that it crosses, anticlockwise as seen from the void. */
  edges: number[];
  /** Whether it passes a face twice. A fan from one of its own points could then lie in that face. */
  twisted: boolean;
}

/** Each face's corners, anticlockwise as seen from outside. */
const FACES = [0, 1, 2].flatMap((axis) => {
  const [u, v] = [1 << ((axis + 1) % 3), 1 << ((axis + 2) % 3)];
  return [[0, v, u + v, u], [0, u, u + v, v].map((corner) => corner + (1 << axis))];
});

const edgeBetween = (a: number, b: number): number => 3 * Math.min(a, b) + Math.log2(a ^ b);

/** On each face, solid corners are joined as in `contour.ts`, so neighbouring cubes agree and leave no gap. */
function loopsOf(solid: number): Loop[] {
  const inside = (corner: number): boolean => ((solid >> corner) & 1) === 1;
  const following = new Map<number, number>();
  /** The face that a loop crosses after each edge. */
  const faces = new Map<number, number>();
  FACES.forEach((corners, face) => {
    const at = (k: number): number => corners[k % 4];
    for (let leaving = 0; leaving < 4; leaving++) {
      if (!inside(at(leaving)) || inside(at(leaving + 1))) continue;
      let entering = leaving + 1;
      while (!inside(at(entering + 1))) entering++;
      const edge = edgeBetween(at(entering), at(entering + 1));
      following.set(edge, edgeBetween(at(leaving), at(leaving + 1)));
      faces.set(edge, face);
    }
  });

  return chain(following).map((edges) => ({
    edges,
    twisted: new Set(edges.map((edge) => faces.get(edge))).size < edges.length,
  }));
}

/** By the set of solid corners. */
export const CUBE_CASES = Array.from({ length: 256 }, (_, solid) => loopsOf(solid));
