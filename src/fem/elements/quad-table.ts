import type { Vector } from '../../mesh/grid.ts';
import { gaussPoints, shapeFunctions } from './box-element.ts';
import { isoparametric, type CellTable } from './cell-table.ts';

const UNIT = [1, 1];
const POINTS = gaussPoints(UNIT).map((point) => ({
  weight: 1 / 4,
  ...shapeFunctions(UNIT, point),
}));

/** The bilinear element on any four corners, anticlockwise, at 2 × 2 Gauss points. Two corners may coincide. */
export function quadTable(corners: Vector[]): CellTable {
  return isoparametric(POINTS, corners);
}
