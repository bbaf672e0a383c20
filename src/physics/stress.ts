import { shapeFunctions } from '../fem/rectangle.ts';
import { cellSize, gridConnectivity, type Grid } from '../mesh/grid.ts';
import { lameConstants, type ElasticMaterial } from './elasticity.ts';

export interface Stresses {
  vonMises: Float64Array;
  /** σxx, σyy and σxy of each cell. */
  tensor: Float64Array;
}

/** At each cell's centre, σ = s D ε with s its relative stiffness, in the load case that is worst there. */
export function worstStresses(
  grid: Grid,
  material: ElasticMaterial,
  stiffness: Float64Array,
  states: Float64Array[],
): Stresses {
  const { lambda, mu } = lameConstants(material);
  const { dx, dy } = shapeFunctions(cellSize(grid), 0, 0);
  const { cellNodes } = gridConnectivity(grid);
  const vonMises = new Float64Array(stiffness.length);
  const tensor = new Float64Array(3 * stiffness.length);

  for (const u of states) {
    for (let e = 0; e < stiffness.length; e++) {
      let exx = 0;
      let eyy = 0;
      let shear = 0;
      for (let a = 0; a < 4; a++) {
        const first = 2 * cellNodes[4 * e + a];
        exx += dx[a] * u[first];
        eyy += dy[a] * u[first + 1];
        shear += dy[a] * u[first] + dx[a] * u[first + 1];
      }
      const sxx = stiffness[e] * (lambda * (exx + eyy) + 2 * mu * exx);
      const syy = stiffness[e] * (lambda * (exx + eyy) + 2 * mu * eyy);
      const sxy = stiffness[e] * mu * shear;
      const szz = material.plane === 'strain' ? material.poisson * (sxx + syy) : 0;
      const equivalent = Math.sqrt(
        ((sxx - syy) ** 2 + (syy - szz) ** 2 + (szz - sxx) ** 2) / 2 + 3 * sxy ** 2,
      );
      if (equivalent <= vonMises[e]) continue;
      vonMises[e] = equivalent;
      tensor[3 * e] = sxx;
      tensor[3 * e + 1] = syy;
      tensor[3 * e + 2] = sxy;
    }
  }
  return { vonMises, tensor };
}
