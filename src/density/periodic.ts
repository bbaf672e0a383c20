// What the designs of periodic cells share.
import { cellCount, placeOf, type Grid } from '../mesh/grid.ts';
import type { Goal } from '../views/presentation.ts';

/** An even cell has an even gradient, and would stay as it is. So it starts with a hole at its centre. */
export function seededCell(
  grid: Grid,
  around: number,
  within: number,
  radius: number,
): Float64Array {
  return new Float64Array(cellCount(grid)).map((_, cell) => {
    const offsets = placeOf(grid.cells, cell).map(
      (place, axis) => (place + 0.5) / grid.cells[axis] - 0.5,
    );
    return Math.hypot(...offsets) < radius ? within : around;
  });
}

export function elasticInset(cell: string, young: number): Goal['inset'] {
  return { cell, caption: 'Tensor / E', units: Array<number>(6).fill(Math.sqrt(young)) };
}

export const HOMOGENIZATION_EQUATION = {
  words:
    'Under each unit strain the cell takes a field w, which is uniform but for a periodic part. The energies of those fields are the effective tensor.',
  tex: String.raw`C_{ij} = \frac{1}{|Y|} \sum_e s_e\, w_i^{\mathsf T} k_e\, w_j`,
};
