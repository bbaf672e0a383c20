// Linear elements on a surface in space. A triangle is flat, so the surface gradient ∇ₛ is its plain
// gradient in its own plane. A law sees that as x and y, in axes that differ from triangle to triangle.
import type { Connectivity } from '../../linalg/connectivity.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { nodesOfTriangle, placeOfNode, type SurfaceMesh } from '../../mesh/surface-mesh.ts';
import { cross, inner, minus } from '../../mesh/vectors.ts';
import { ELEMENTS } from './elements.ts';
import { GEOMETRY_LENGTH, type Quadrature } from './quadrature.ts';
import type { Space } from './space.ts';

export interface SurfaceSpace {
  space: Space;
  /** The middle of each triangle, which is the only quadrature that the space has tables for. */
  over: Quadrature;
  connectivity: Connectivity;
  /** a ∫ ∇ₛNᵢ·∇ₛNⱼ + b ∫ NᵢNⱼ for each triangle, with the second term lumped at the nodes. */
  cellMatrices(a: number, b: number): Float64Array[];
}

export function surfaceSpace(surface: SurfaceMesh): SurfaceSpace {
  const [nodeCount, count] = [surface.points.length / 3, surface.triangles.length / 3];
  const geometry = new Float64Array(GEOMETRY_LENGTH * count);
  const shapes = new Float64Array(9 * count);
  const centres = [0, 1, 2].map(() => new Float64Array(count));
  for (let triangle = 0; triangle < count; triangle++) {
    const [a, b, c] = nodesOfTriangle(surface, triangle).map((node) => placeOfNode(surface, node));
    // In its own axes the corners are (0, 0), (base, 0) and (foot, height).
    const base = Math.hypot(...minus(b, a));
    const foot = inner(minus(b, a), minus(c, a)) / base;
    const height = Math.hypot(...cross(minus(b, a), minus(c, a))) / base;
    const derivatives = [
      [-1 / base, (foot / base - 1) / height],
      [1 / base, -foot / base / height],
      [0, 1 / height],
    ];
    derivatives.forEach((derivative, k) =>
      shapes.set([1 / 3, ...derivative], 9 * triangle + 3 * k),
    );
    geometry[GEOMETRY_LENGTH * triangle + 2] = (base * height) / 2;
    centres.forEach((centre, axis) => (centre[triangle] = (a[axis] + b[axis] + c[axis]) / 3));
  }

  const counting = (step: number): Int32Array => new Int32Array(count + 1).map((_, k) => step * k);
  const [cellStart, cellNodes] = [counting(3), Int32Array.from(surface.triangles)];
  const table = { start: counting(9), shapes };
  // The surface's shadow on the plane serves only to order the dofs.
  const points = Float64Array.from(surface.points).filter((_, k) => k % 3 < 2);
  const regions = new Uint8Array(count);
  const mesh: Mesh = { points, corners: 3, cells: cellNodes, regions, boundaries: {} };
  const element = ELEMENTS[3][1];
  return {
    space: {
      ...{ mesh, element, nodeCount, points, cellStart, cellNodes },
      nodesAlong: () => [],
      tabulate: () => table,
    },
    over: {
      cells: counting(1).subarray(0, count),
      pointStart: counting(1),
      places: Array<number[]>(count).fill([1 / 3, 1 / 3]),
      geometry,
    },
    connectivity: { nodeCount, cellStart, cellNodes, centres },
    cellMatrices: (a, b) =>
      Array.from({ length: count }, (_, triangle) =>
        new Float64Array(9).map((_, entry) => {
          const [i, j] = [entry % 3, Math.floor(entry / 3)].map((k) => 9 * triangle + 3 * k);
          const stiffness = shapes[i + 1] * shapes[j + 1] + shapes[i + 2] * shapes[j + 2];
          return geometry[GEOMETRY_LENGTH * triangle + 2] * (a * stiffness + (i === j ? b / 3 : 0));
        }),
      ),
  };
}
