import type { Operation } from '../core/operation.ts';
import type { Vector } from '../mesh/grid.ts';

/** Calls `visit` for each point that lies nearer to a place than the radius. */
export function neighbourSearch(
  points: Vector[],
): (place: Vector, radius: number, visit: (point: number, gap: number) => void) => void {
  const byX = [...points.keys()].sort((a, b) => points[a][0] - points[b][0]);
  return ([x, y, z = 0], radius, visit) => {
    let [first, end] = [0, byX.length];
    while (first < end) {
      const middle = (first + end) >> 1;
      if (points[byX[middle]][0] < x - radius) first = middle + 1;
      else end = middle;
    }
    for (let k = first; k < byX.length && points[byX[k]][0] <= x + radius; k++) {
      const point = points[byX[k]];
      const gap = Math.sqrt((point[0] - x) ** 2 + (point[1] - y) ** 2 + ((point[2] ?? 0) - z) ** 2);
      if (gap < radius) visit(byX[k], gap);
    }
  };
}

/**
 * A filter on cells that lie anywhere: P(l, k) ∝ Aₖ w(|cₗ − cₖ| / radius), with rows that add up to 1. The weight w is a
 * cone unless it is given. P is not symmetric, and the pullback is its transpose.
 */
export function scatteredFilter(
  centres: Vector[],
  areas: Float64Array,
  radius: number,
  weightAt = (share: number): number => 1 - share,
): Operation {
  const search = neighbourSearch(centres);
  const rows = centres.map((centre) => {
    const [cells, weights]: number[][] = [[], []];
    search(centre, radius, (cell, gap) => {
      cells.push(cell);
      weights.push(areas[cell] * weightAt(gap / radius));
    });
    const total = weights.reduce((sum, weight) => sum + weight);
    return { cells, weights: weights.map((weight) => weight / total) };
  });
  return sparseMap(rows, centres.length);
}

/** y = P x, for the rows of P. */
export function sparseMap(
  rows: { cells: ArrayLike<number>; weights: ArrayLike<number> }[],
  columnCount: number,
): Operation {
  const [value, gradient] = [new Float64Array(rows.length), new Float64Array(columnCount)];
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
