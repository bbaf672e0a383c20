// The von Mises stress that a cell would have if it were solid, with its derivative by the displacements.
import type { Evaluation } from '../core/operation.ts';
import { shapeFunctions } from '../fem/elements/box-element.ts';
import { cellCount, cellSize, cornerOffsets, forEachCell, type Grid } from '../mesh/grid.ts';
import { lameConstants, type ElasticMaterial } from './elasticity.ts';

/** The rows W for which σ² = |W u|² at a cell's centre: (σᵢ − σⱼ) / √2 and √3 τᵢⱼ for each pair of axes. */
function stressRows(grid: Grid, material: ElasticMaterial): number[][] {
  const dimensions = grid.cells.length;
  const { lambda, mu } = lameConstants(material, dimensions);
  const { gradient } = shapeFunctions(cellSize(grid), [0, 0, 0]);
  const thin = dimensions === 2 && material.plane === 'stress';
  const row = (
    entry: (derivative: (axis: number) => number, component: number) => number,
  ): number[] =>
    gradient.flatMap((derivatives) =>
      derivatives.map((_, component) => entry((axis) => derivatives[axis] ?? 0, component)),
    );
  const normal = (i: number): number[] =>
    row((derivative, k) =>
      thin && i === 2 ? 0 : (lambda + (k === i ? 2 * mu : 0)) * derivative(k),
    );
  return [0, 1, 2]
    .flatMap((i) => {
      const j = (i + 1) % 3;
      const other = normal(j);
      return [
        normal(i).map((entry, k) => (entry - other[k]) / Math.SQRT2),
        row(
          (derivative, k) =>
            Math.sqrt(3) * mu * (k === i ? derivative(j) : k === j ? derivative(i) : 0),
        ),
      ];
    })
    .filter((entries) => entries.some((entry) => entry !== 0));
}

/** From the displacements to each cell's stress. Every call has arrays of its own. */
export function solidStress(
  grid: Grid,
  material: ElasticMaterial,
): (state: Float64Array) => Evaluation<Float64Array, Float64Array> {
  const dimensions = grid.cells.length;
  const rows = Float64Array.from(stressRows(grid, material).flat());
  const offsets = Int32Array.from(
    cornerOffsets(grid).flatMap((node) => grid.cells.map((_, axis) => dimensions * node + axis)),
  );
  const size = offsets.length;
  const rowCount = rows.length / size;

  return (state) => {
    const value = new Float64Array(cellCount(grid));
    const parts = new Float64Array(rowCount * value.length);
    forEachCell(grid, (cell, node) => {
      let square = 0;
      for (let row = 0; row < rowCount; row++) {
        let part = 0;
        for (let k = 0; k < size; k++)
          part += rows[size * row + k] * state[dimensions * node + offsets[k]];
        parts[rowCount * cell + row] = part;
        square += part * part;
      }
      value[cell] = Math.sqrt(square);
    });

    function pullback(weights: Float64Array): Float64Array {
      const gradient = new Float64Array(state.length);
      forEachCell(grid, (cell, node) => {
        if (weights[cell] === 0 || value[cell] === 0) return;
        for (let row = 0; row < rowCount; row++) {
          const weight = (weights[cell] * parts[rowCount * cell + row]) / value[cell];
          for (let k = 0; k < size; k++)
            gradient[dimensions * node + offsets[k]] += weight * rows[size * row + k];
        }
      });
      return gradient;
    }
    return { value, pullback };
  };
}
