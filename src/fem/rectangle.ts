import type { Vector } from '../mesh/grid.ts';

/** The four bilinear shape functions at one point, anticlockwise from the lower left node. */
export interface ShapeFunctions {
  value: number[];
  dx: number[];
  dy: number[];
}

const CORNERS: Vector[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** Nₐ = (1 + ξₐ ξ)(1 + ηₐ η) / 4 on a rectangle, where ξ and η run from −1 to 1. */
export function shapeFunctions([width, height]: Vector, xi: number, eta: number): ShapeFunctions {
  return {
    value: CORNERS.map(([a, b]) => ((1 + a * xi) * (1 + b * eta)) / 4),
    dx: CORNERS.map(([a, b]) => (a * (1 + b * eta)) / (2 * width)),
    dy: CORNERS.map(([a, b]) => (b * (1 + a * xi)) / (2 * height)),
  };
}

/** The matrix ∫ entry(i, j) dA over a rectangle, by 2 × 2 Gauss points: exact for bilinear forms. */
export function integrateMatrix(
  sides: Vector,
  order: number,
  entry: (shape: ShapeFunctions, i: number, j: number) => number,
): Float64Array {
  const matrix = new Float64Array(order * order);
  const weight = (sides[0] * sides[1]) / 4;
  for (const [xi, eta] of CORNERS) {
    const shape = shapeFunctions(sides, xi / Math.sqrt(3), eta / Math.sqrt(3));
    for (let i = 0; i < order; i++) {
      for (let j = 0; j <= i; j++) {
        matrix[i * order + j] += weight * entry(shape, i, j);
        matrix[j * order + i] = matrix[i * order + j];
      }
    }
  }
  return matrix;
}
