import type { Operation } from '../core/operation.ts';
import type { Vector } from '../mesh/grid.ts';

/**
 * The cone filter on cells that lie anywhere in the plane: P(l, k) ∝ Aₖ max(0, 1 − |cₗ − cₖ| / radius), with rows
 * that add up to 1. It is not symmetric, and the pullback is its transpose.
 */
export function scatteredFilter(centres: Vector[], areas: Float64Array, radius: number): Operation {
  const byX = [...centres.keys()].sort((a, b) => centres[a][0] - centres[b][0]);
  const rows: { cells: number[]; weights: number[] }[] = centres.map(() => ({
    cells: [],
    weights: [],
  }));
  for (let k = 0, first = 0; k < byX.length; k++) {
    const [x, y] = centres[byX[k]];
    const row = rows[byX[k]];
    while (centres[byX[first]][0] < x - radius) first++;
    for (let other = first; other < byX.length && centres[byX[other]][0] <= x + radius; other++) {
      const cell = byX[other];
      const gap = Math.sqrt((centres[cell][0] - x) ** 2 + (centres[cell][1] - y) ** 2);
      if (gap >= radius) continue;
      row.cells.push(cell);
      row.weights.push(areas[cell] * (1 - gap / radius));
    }
    const total = row.weights.reduce((sum, weight) => sum + weight);
    row.weights = row.weights.map((weight) => weight / total);
  }
  const [value, gradient] = [new Float64Array(areas.length), new Float64Array(areas.length)];

  function pullback(outputGradient: Float64Array): Float64Array {
    gradient.fill(0);
    rows.forEach(({ cells, weights }, row) => {
      for (let k = 0; k < cells.length; k++) gradient[cells[k]] += weights[k] * outputGradient[row];
    });
    return gradient;
  }
  return (field) => {
    rows.forEach(({ cells, weights }, row) => {
      let sum = 0;
      for (let k = 0; k < cells.length; k++) sum += weights[k] * field[cells[k]];
      value[row] = sum;
    });
    return { value, pullback };
  };
}
