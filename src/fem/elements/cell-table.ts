import { sumOf } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { gaussPoints, shapeFunctions } from './box-element.ts';

/** One cell's shape functions at its points, for cells with any number of them, in 2D or 3D. */
export interface CellTable {
  dimensions: number;
  /** The number of functions. */
  size: number;
  /** Each point's share of the cell's area or volume. */
  weights: Float64Array;
  /** Point after point, and at each function after function. */
  values: Float64Array;
  /** The same, with the derivative along each axis in turn. */
  gradients: Float64Array;
  /** Laid out as the values. Only smooth spaces have them. */
  laplacians?: Float64Array;
}

export function measureOf({ weights }: CellTable): number {
  return sumOf(weights);
}

/** The shape functions at a point of a reference cell, with their derivatives along ξ and η. */
export interface ReferencePoint {
  weight: number;
  value: number[];
  gradient: Vector[];
}

/** The table of a plane cell that its own shape functions map from the reference cell. */
export function isoparametric(points: ReferencePoint[], corners: Vector[]): CellTable {
  const size = corners.length;
  const gradients = new Float64Array(2 * size * points.length);
  const weights = Float64Array.from(points, ({ weight, gradient }, point) => {
    const tangent = (axis: number, along: number): number =>
      gradient.reduce((sum, derivative, a) => sum + derivative[along] * corners[a][axis], 0);
    const [xXi, xEta, yXi, yEta] = [tangent(0, 0), tangent(0, 1), tangent(1, 0), tangent(1, 1)];
    const determinant = xXi * yEta - xEta * yXi;
    gradient.forEach(([byXi, byEta], a) => {
      gradients[2 * (point * size + a)] = (yEta * byXi - yXi * byEta) / determinant;
      gradients[2 * (point * size + a) + 1] = (xXi * byEta - xEta * byXi) / determinant;
    });
    // A cell at a sharp inner corner may be slightly dented. It must not count as negative.
    return weight * Math.abs(determinant);
  });
  const values = Float64Array.from(points.flatMap(({ value }) => value));
  return { dimensions: 2, size, weights, gradients, values };
}

const UNIT = [1, 1];
const POINTS = gaussPoints(UNIT).map((point) => ({
  weight: 1 / 4,
  ...shapeFunctions(UNIT, point),
}));

/** The bilinear element on any four corners, anticlockwise, at 2 × 2 Gauss points. Two corners may coincide. */
export function quadTable(corners: Vector[]): CellTable {
  return isoparametric(POINTS, corners);
}
