// The total Lagrangian cell of an isotropic hyperelastic solid in the plane.
import type { CellTable } from '../fem/cell-table.ts';
import type { CellKernel } from '../fem/solid.ts';

/** An energy W(I, J) with its derivatives, where I = F : F and J = det F of the 2 × 2 gradient F. */
export class Energy {
  value = 0;
  byI = 0;
  byJ = 0;
  byII = 0;
  byIJ = 0;
  byJJ = 0;
}

/** Fills in the energy at one point of a cell. Its value is NaN where the law has none. */
export type StrainLaw = (I: number, J: number, energy: Energy, cell: number, point: number) => void;

/**
 * With c = cof F = ∂J/∂F, the stress is P = 2 W_I F + W_J c. So node a, whose shape function has the
 * gradient g, feels ∫ W_I p + W_J q, where p = 2 F g and q = c g are the slopes of I and J by its motion.
 * There is a table for each cell, or one for all.
 */
export function finiteStrain(tables: CellTable[], thickness: number, law: StrainLaw): CellKernel {
  const { size } = tables[0];
  const order = 2 * size;
  const [p, q] = [new Float64Array(order), new Float64Array(order)];
  const energy = new Energy();

  /** The upper triangle of W_II p pᵀ + W_IJ (p qᵀ + q pᵀ) + W_JJ q qᵀ, and of the curvatures of I and J. */
  function addTangent(tangent: Float64Array, g: Float64Array, first: number, weight: number): void {
    const { byI, byJ, byII, byIJ, byJJ } = energy;
    for (let b = 0; b < order; b += 2) {
      const px = weight * (byII * p[b] + byIJ * q[b]);
      const py = weight * (byII * p[b + 1] + byIJ * q[b + 1]);
      const qx = weight * (byIJ * p[b] + byJJ * q[b]);
      const qy = weight * (byIJ * p[b + 1] + byJJ * q[b + 1]);
      const gx = weight * g[first + b];
      const gy = weight * g[first + b + 1];
      for (let a = 0, k = b * order; a <= b; a += 2, k += 2) {
        const along = 2 * byI * (g[first + a] * gx + g[first + a + 1] * gy);
        const across = byJ * (g[first + a] * gy - g[first + a + 1] * gx);
        tangent[k] += p[a] * px + q[a] * qx + along;
        tangent[k + 1] += p[a + 1] * px + q[a + 1] * qx - across;
        tangent[k + order] += p[a] * py + q[a] * qy + across;
        tangent[k + order + 1] += p[a + 1] * py + q[a + 1] * qy + along;
      }
    }
  }

  return (cell, u, force, tangent) => {
    const { weights, gradients: g } = tables[tables.length > 1 ? cell : 0];
    for (let a = 0; a < order; a++) force[a] = 0;
    for (let k = 0; tangent && k < order * order; k++) tangent[k] = 0;
    let total = 0;
    for (let point = 0, first = 0; point < weights.length; point++, first += order) {
      let xx = 1;
      let xy = 0;
      let yx = 0;
      let yy = 1;
      for (let a = 0; a < order; a += 2) {
        xx += u[a] * g[first + a];
        xy += u[a] * g[first + a + 1];
        yx += u[a + 1] * g[first + a];
        yy += u[a + 1] * g[first + a + 1];
      }
      law(xx * xx + xy * xy + yx * yx + yy * yy, xx * yy - xy * yx, energy, cell, point);
      const weight = thickness * weights[point];
      total += weight * energy.value;
      for (let a = 0; a < order; a += 2) {
        const gx = g[first + a];
        const gy = g[first + a + 1];
        p[a] = 2 * (xx * gx + xy * gy);
        p[a + 1] = 2 * (yx * gx + yy * gy);
        q[a] = yy * gx - yx * gy;
        q[a + 1] = xx * gy - xy * gx;
        force[a] += weight * (energy.byI * p[a] + energy.byJ * q[a]);
        force[a + 1] += weight * (energy.byI * p[a + 1] + energy.byJ * q[a + 1]);
      }
      if (tangent) addTangent(tangent, g, first, weight);
    }
    for (let b = 0; tangent && b < order; b++)
      for (let a = b + 1; a < order; a++) tangent[b * order + a] = tangent[a * order + b];
    return total;
  };
}

/** Below this J, a cell is as good as crushed. */
const CRUSHED = 0.05;

/**
 * A law with ln J has no value in a cell that is turned inside out, as void may be on the way. This one
 * goes on below a small J as the law's own parabola in J, and is the same above it. It suits an energy
 * that is a function of I plus one of J.
 */
export function crushable(law: StrainLaw): StrainLaw {
  return (I, J, energy, cell, point) => {
    law(I, Math.max(J, CRUSHED), energy, cell, point);
    if (J >= CRUSHED) return;
    const past = J - CRUSHED;
    energy.value += past * (energy.byJ + (past * energy.byJJ) / 2);
    energy.byJ += past * energy.byJJ;
  };
}
