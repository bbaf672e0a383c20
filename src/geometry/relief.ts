// A part of a surface, thickened to both sides into a closed body.
import { cached } from '../core/memo.ts';
import type { Vector } from '../mesh/grid.ts';
import {
  areaVectorsOf,
  nodalNormalsOf,
  nodesOfTriangle,
  rimOf,
  type SurfaceMesh,
} from '../mesh/surface-mesh.ts';
import type { Surface } from './surface.ts';
import { inner } from '../mesh/vectors.ts';

export interface Relief extends Surface {
  /** A field on the mesh's nodes, at each of these points. */
  carry(values: ArrayLike<number>): Float64Array;
}

/** A corner of what is left of a triangle. */
interface Corner {
  /** Of the triangle's nodes. */
  weights: Vector;
  /** Whether the edge to the next corner has nothing beyond it. */
  free: boolean;
}

const WHOLE = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The part of a polygon where a linear function is positive. */
function clipped(polygon: Corner[], atNodes: Vector): Corner[] {
  return polygon.flatMap((corner, k) => {
    const next = polygon[(k + 1) % polygon.length];
    const [here, there] = [inner(corner.weights, atNodes), inner(next.weights, atNodes)];
    if (here > 0 === there > 0) return here > 0 ? [corner] : [];
    // The same from either end, so that neighbours find the very same point.
    const weights = corner.weights.map(
      (weight, node) => (there * weight - here * next.weights[node]) / (there - here),
    );
    return here > 0 ? [corner, { weights, free: true }] : [{ weights, free: corner.free }];
  });
}

/**
 * Prepares a mesh. What it returns gives the body that reaches `heights` to either side, wherever all
 * the `bounds` are positive. Each triangle has two sides, so no outside need be chosen.
 */
export function reliefsOn(
  mesh: SurfaceMesh,
): (heights: ArrayLike<number>, bounds: ArrayLike<number>[]) => Relief {
  const areaVectors = areaVectorsOf(mesh);
  const [normals, rim] = [nodalNormalsOf(mesh, areaVectors), rimOf(mesh)];

  return (heights, bounds) => {
    const points: number[] = [];
    const triangles: number[] = [];
    const sources: [nodes: number[], weights: Vector][] = [];
    const numbers = new Map<number | string, number>();

    /** `lifts` say for each node along which way of its normal the point lies, if any. Walls have their own points, to be lit apart. */
    function pointAt(nodes: number[], weights: Vector, lifts: Vector, onWall: boolean): number {
      const lifted = (k: number, axis: number): number =>
        mesh.points[3 * nodes[k] + axis] + lifts[k] * heights[nodes[k]] * normals[nodes[k]][axis];
      const place = (): Vector =>
        [0, 1, 2].map((axis) =>
          weights.reduce((sum, share, k) => sum + share * lifted(k, axis), 0),
        );
      const k = weights.indexOf(1);
      const key = k < 0 || onWall ? [onWall, place()].join() : 3 * nodes[k] + lifts[k];
      return cached(numbers, key, () => {
        points.push(...place());
        return sources.push([nodes, weights]) - 1;
      });
    }

    areaVectors.forEach((facing, triangle) => {
      const nodes = nodesOfTriangle(mesh, triangle);
      let polygon = WHOLE.map((weights, k) => ({ weights, free: rim[3 * triangle + k] === 1 }));
      for (const bound of bounds) {
        const atNodes = nodes.map((node) => bound[node]);
        if (atNodes.every((value) => value <= 0)) return;
        if (atNodes.some((value) => value <= 0)) polygon = clipped(polygon, atNodes);
      }
      const up = nodes.map((node) => (inner(normals[node], facing) < 0 ? -1 : 1));
      const down = up.map((lift) => -lift);
      const [top, bottom] = [up, down].map((lifts) =>
        polygon.map(({ weights }) => pointAt(nodes, weights, lifts, false)),
      );
      for (let k = 2; k < polygon.length; k++)
        triangles.push(top[0], top[k - 1], top[k], bottom[0], bottom[k], bottom[k - 1]);
      polygon.forEach((corner, k) => {
        if (!corner.free) return;
        const [a, b, c, d] = [corner, polygon[(k + 1) % polygon.length]].flatMap(({ weights }) =>
          [down, up].map((lifts) => pointAt(nodes, weights, lifts, true)),
        );
        triangles.push(a, c, d, a, d, b);
      });
    });

    return {
      points: Float32Array.from(points),
      triangles: Uint32Array.from(triangles),
      carry: (values) =>
        Float64Array.from(
          sources,
          ([[a, b, c], [u, v, w]]) => u * values[a] + v * values[b] + w * values[c],
        ),
    };
  };
}
