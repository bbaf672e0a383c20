import { shapeFunctions } from '../fem/elements/box-element.ts';
import { cellSize, cornerOffsets, forEachCell, type Grid } from '../mesh/grid.ts';
import { lameConstants, type ElasticMaterial } from './elasticity.ts';

export interface Stresses {
  vonMises: Float64Array;
  /** Of each cell: xx, yy and xy in 2D; xx, yy, zz, xy, yz and xz in 3D. */
  tensor: Float64Array;
}

/** At each cell's centre, σ = s D ε with s its relative stiffness, in the load case that is worst there. */
export function worstStresses(
  grid: Grid,
  material: ElasticMaterial,
  stiffness: Float64Array,
  states: Float64Array[],
): Stresses {
  const dimensions = grid.cells.length;
  const { lambda, mu } = lameConstants(material, dimensions);
  const { gradient } = shapeFunctions(cellSize(grid), [0, 0, 0]);
  const offsets = cornerOffsets(grid);
  const kept = dimensions === 2 ? [0, 1, 3] : [0, 1, 2, 3, 4, 5];
  const unstressedInZ = dimensions === 2 && material.plane === 'stress';
  const vonMises = new Float64Array(stiffness.length);
  const tensor = new Float64Array(kept.length * stiffness.length);
  // ∂uᵢ/∂xⱼ at 3 i + j.
  const derivatives = new Float64Array(9);
  const stress = new Float64Array(6);

  for (const u of states) {
    forEachCell(grid, (cell, first) => {
      derivatives.fill(0);
      for (let a = 0; a < offsets.length; a++) {
        for (let i = 0; i < dimensions; i++) {
          const value = u[dimensions * (first + offsets[a]) + i];
          for (let j = 0; j < dimensions; j++) derivatives[3 * i + j] += value * gradient[a][j];
        }
      }
      const swelling = derivatives[0] + derivatives[4] + derivatives[8];
      for (let i = 0; i < 3; i++) {
        const j = (i + 1) % 3;
        stress[i] = stiffness[cell] * (lambda * swelling + 2 * mu * derivatives[4 * i]);
        stress[3 + i] = stiffness[cell] * mu * (derivatives[3 * i + j] + derivatives[3 * j + i]);
      }
      if (unstressedInZ) stress[2] = 0;
      let square = 0;
      for (let i = 0; i < 3; i++)
        square += (stress[i] - stress[(i + 1) % 3]) ** 2 / 2 + 3 * stress[3 + i] ** 2;
      if (Math.sqrt(square) <= vonMises[cell]) return;
      vonMises[cell] = Math.sqrt(square);
      for (let k = 0; k < kept.length; k++) tensor[kept.length * cell + k] = stress[kept[k]];
    });
  }
  return { vonMises, tensor };
}
