import type { Vector } from '../../mesh/grid.ts';
import { gaussPoints, shapeFunctions } from './box-element.ts';
import type { CellTable } from './cell-table.ts';

const UNIT = [1, 1];

/** The bilinear element on any four corners, anticlockwise, at 2 × 2 Gauss points. Two corners may coincide. */
export function quadTable(corners: Vector[]): CellTable {
  const [weights, values, gradients]: number[][] = [[], [], []];
  for (const point of gaussPoints(UNIT)) {
    const { value, gradient } = shapeFunctions(UNIT, point);
    const [[xXi, xEta], [yXi, yEta]] = [0, 1].map((axis) =>
      [0, 1].map((along) => corners.reduce((sum, at, a) => sum + at[axis] * gradient[a][along], 0)),
    );
    const determinant = xXi * yEta - xEta * yXi;
    weights.push(determinant / 4);
    values.push(...value);
    for (const [xi, eta] of gradient)
      gradients.push((yEta * xi - yXi * eta) / determinant, (xXi * eta - xEta * xi) / determinant);
  }
  return {
    dimensions: 2,
    size: 4,
    weights: Float64Array.from(weights),
    values: Float64Array.from(values),
    gradients: Float64Array.from(gradients),
  };
}
