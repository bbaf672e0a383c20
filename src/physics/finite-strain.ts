// The total Lagrangian cell of an isotropic hyperelastic solid in the plane.
import type { CellTable } from '../fem/elements/cell-table.ts';
import type { CellKernel } from '../fem/assembly/solid.ts';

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

/** The upper triangle of W_II p pᵀ + W_IJ (p qᵀ + q pᵀ) + W_JJ q qᵀ, and of the curvatures of I and J. */
function addTangent(
  tangent: Float64Array,
  { byI, byJ, byII, byIJ, byJJ }: Energy,
  derivatives: Float64Array,
  order: number,
  weight: number,
): void {
  for (let b = 0, right = 0; b < order; b += 2, right += 6) {
    const px = weight * (byII * derivatives[right] + byIJ * derivatives[right + 2]);
    const py = weight * (byII * derivatives[right + 1] + byIJ * derivatives[right + 3]);
    const qx = weight * (byIJ * derivatives[right] + byJJ * derivatives[right + 2]);
    const qy = weight * (byIJ * derivatives[right + 1] + byJJ * derivatives[right + 3]);
    const gx = weight * derivatives[right + 4];
    const gy = weight * derivatives[right + 5];
    for (let left = 0, k = b * order; left <= right; left += 6, k += 2) {
      const ownPx = derivatives[left];
      const ownPy = derivatives[left + 1];
      const ownQx = derivatives[left + 2];
      const ownQy = derivatives[left + 3];
      const ownGx = derivatives[left + 4];
      const ownGy = derivatives[left + 5];
      const along = 2 * byI * (ownGx * gx + ownGy * gy);
      const across = byJ * (ownGx * gy - ownGy * gx);
      tangent[k] += ownPx * px + ownQx * qx + along;
      tangent[k + 1] += ownPy * px + ownQy * qx - across;
      tangent[k + order] += ownPx * py + ownQx * qy + across;
      tangent[k + order + 1] += ownPy * py + ownQy * qy + along;
    }
  }
}

/**
 * With c = cof F = ∂J/∂F, the stress is P = 2 W_I F + W_J c. So node a, whose shape function has the
 * gradient g, feels ∫ W_I p + W_J q, where p = 2 F g and q = c g are the derivatives of I and J by its motion.
 * There is a table for each cell, or one for all.
 */
export function finiteStrain(tables: CellTable[], thickness: number, law: StrainLaw): CellKernel {
  /** p, q and g of each node in turn. */
  const derivatives = new Float64Array(6 * tables[0].size);
  const energy = new Energy();

  return (cell, u, force, tangent) => {
    const { size, weights, gradients: g } = tables[tables.length > 1 ? cell : 0];
    const order = 2 * size;
    for (let a = 0; a < order; a++) force[a] = 0;
    tangent?.fill(0, 0, order * order);
    let total = 0;
    for (let point = 0, first = 0; point < weights.length; point++, first += order) {
      let xx = 1;
      let xy = 0;
      let yx = 0;
      let yy = 1;
      for (let a = 0; a < order; a += 2) {
        const gx = g[first + a];
        const gy = g[first + a + 1];
        const ux = u[a];
        const uy = u[a + 1];
        xx += ux * gx;
        xy += ux * gy;
        yx += uy * gx;
        yy += uy * gy;
      }
      law(xx * xx + xy * xy + yx * yx + yy * yy, xx * yy - xy * yx, energy, cell, point);
      const { value, byI, byJ } = energy;
      const weight = thickness * weights[point];
      total += weight * value;
      for (let a = 0; a < order; a += 2) {
        const gx = g[first + a];
        const gy = g[first + a + 1];
        const px = 2 * (xx * gx + xy * gy);
        const py = 2 * (yx * gx + yy * gy);
        const qx = yy * gx - yx * gy;
        const qy = xx * gy - xy * gx;
        force[a] += weight * (byI * px + byJ * qx);
        force[a + 1] += weight * (byI * py + byJ * qy);
        if (!tangent) continue;
        derivatives[3 * a] = px;
        derivatives[3 * a + 1] = py;
        derivatives[3 * a + 2] = qx;
        derivatives[3 * a + 3] = qy;
        derivatives[3 * a + 4] = gx;
        derivatives[3 * a + 5] = gy;
      }
      if (tangent) addTangent(tangent, energy, derivatives, order, weight);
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
