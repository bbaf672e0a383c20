// The bilinear rectangle and the trilinear box.
import { cornersOf, product, type Vector } from '../../mesh/grid.ts';

/** The shape functions at one point, in the order of a cell's corners. */
export interface ShapeFunctions {
  value: number[];
  gradient: Vector[];
}

const signsOf = (dimensions: number): Vector[] =>
  cornersOf(dimensions).map((corner) => corner.map((step) => 2 * step - 1));

/** Nₐ = ∏ (1 + ξₐ ξ) / 2 over the axes, where each ξ runs from −1 to 1. */
export function shapeFunctions(sides: Vector, point: Vector): ShapeFunctions {
  const signs = signsOf(sides.length);
  const factors = signs.map((sign) => sign.map((value, axis) => (1 + value * point[axis]) / 2));
  return {
    value: factors.map(product),
    gradient: factors.map((own, node) =>
      sides.map((side, axis) => product(own.with(axis, signs[node][axis])) / side),
    ),
  };
}

/** Two Gauss points each way, which is exact for these elements. They share the cell's volume equally. */
export function gaussPoints(sides: Vector): Vector[] {
  return signsOf(sides.length).map((sign) => sign.map((value) => value / Math.sqrt(3)));
}

/** The symmetric matrix ∫ entry(i, j) over a cell. */
export function integrateMatrix(
  sides: Vector,
  dofsPerNode: number,
  entry: (shape: ShapeFunctions, i: number, j: number) => number,
): Float64Array {
  const points = gaussPoints(sides);
  const order = dofsPerNode * points.length;
  const matrix = new Float64Array(order * order);
  const weight = product(sides) / points.length;
  for (const point of points) {
    const shape = shapeFunctions(sides, point);
    for (let i = 0; i < order; i++) {
      for (let j = 0; j <= i; j++) {
        matrix[i * order + j] += weight * entry(shape, i, j);
        matrix[j * order + i] = matrix[i * order + j];
      }
    }
  }
  return matrix;
}
