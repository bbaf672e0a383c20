// Parts of a mesh of quadratic cells, as figures with an outline.
import { cached } from '../core/memo.ts';
import { chain, crossingShare, type Figure } from './contour.ts';
import type { Vector } from '../mesh/grid.ts';
import { FACETS, nodeAt, type MeshFields } from '../mesh/mesh-field.ts';
import { rimOf } from '../mesh/polygon-mesh.ts';
import { between } from '../mesh/vectors.ts';

/** Where a field on the nodes reaches a level. It is taken as linear in each facet, as it is drawn. */
export function figureOnMesh(mesh: MeshFields, values: ArrayLike<number>, level: number): Figure {
  const { shape, data } = mesh.cells;
  const facets = FACETS[shape[1]];
  const points: Vector[] = [];
  const numbers = new Map<number, number>();
  const inside = (node: number): boolean => values[node] >= level;

  /** The crossing between two nodes, or with the two alike, that node. */
  function pointAt(a: number, b: number): number {
    const key = Math.min(a, b) * values.length + Math.max(a, b);
    const share = a === b ? 0 : crossingShare(values[a], values[b], level);
    const add = (): number => points.push(between(nodeAt(mesh, a), nodeAt(mesh, b), share)) - 1;
    return cached(numbers, key, add);
  }

  const patches: number[][] = [];
  for (let first = 0; first < data.length; first += shape[1]) {
    for (let k = 0; k < facets.length; k += 3) {
      const patch = [];
      for (let side = 0; side < 3; side++) {
        const from = data[first + facets[k + side]];
        const to = data[first + facets[k + ((side + 1) % 3)]];
        if (inside(from)) patch.push(pointAt(from, from));
        if (inside(from) !== inside(to)) patch.push(pointAt(from, to));
      }
      if (patch.length > 0) patches.push(patch);
    }
  }
  return { points, patches, loops: chain(new Map(rimOf(patches))) };
}
