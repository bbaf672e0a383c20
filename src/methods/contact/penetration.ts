// The void keeps J > 0 only at its Gauss points, so a corner of solid can pass between them into other solid.
import type { SerendipityMesh } from '../../fem/elements/serendipity.ts';
import { polygonContains } from '../../mesh/regions.ts';
import { between, distance, distanceToSegment } from '../../mesh/vectors.ts';

/** Cells denser than this count as solid. The graded rim of a design may be crushed. */
const SOLID = 0.9;

/** A cell's eight nodes in their order round it. */
const ROUND = [0, 4, 1, 5, 2, 6, 3, 7];

/** For a state, the greatest depth at which a node on the solid's boundary lies inside solid elsewhere. */
export function penetrationDepth(
  { cellNodes, edges, points: rest }: SerendipityMesh,
  density: Float64Array,
): (state: Float64Array) => number {
  const cells = [...density.keys()]
    .filter((cell) => density[cell] > SOLID)
    .map((cell) => ROUND.map((k) => cellNodes[8 * cell + k]));

  // An edge is on the boundary if only one solid cell has its middle node.
  const uses = new Uint8Array(rest.length);
  for (const node of cells.flat()) uses[node]++;
  const segments = edges
    .filter(({ middle }) => uses[middle] === 1)
    .flatMap(({ from, middle, to }) => [
      [from, middle],
      [middle, to],
    ]);
  const boundary = [...new Set(segments.flat())];

  return (state) => {
    const places = rest.map(([x, y], node) => [x + state[2 * node], y + state[2 * node + 1]]);
    let deepest = 0;
    for (const nodes of cells) {
      const outline = nodes.map((node) => places[node]);
      const reach = 2 * distance(outline[0], outline[4]);
      const centre = between(rest[nodes[0]], rest[nodes[4]]);
      const [x, y] = outline[0];
      for (const node of boundary) {
        const place = places[node];
        if (Math.abs(place[0] - x) > reach || Math.abs(place[1] - y) > reach) continue;
        if (nodes.includes(node) || !polygonContains(outline, place, 0)) continue;
        // Its depth is its distance from the boundary of the part that it has entered, and not from its own.
        const depths = segments
          .filter(([a]) => distance(rest[a], centre) < distance(rest[a], rest[node]))
          .map(([a, b]) => distanceToSegment(place, places[a], places[b]));
        if (depths.length > 0) deepest = Math.max(deepest, Math.min(...depths));
      }
    }
    return deepest;
  };
}
