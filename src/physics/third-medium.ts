// Void as a very soft solid, which stiffens without bound as it is crushed and so carries contact.
import type { CurvedTable } from '../fem/elements/serendipity.ts';
import type { CellKernel } from '../fem/assembly/solid.ts';
import { Energy, finiteStrain } from './finite-strain.ts';

export interface Moduli {
  bulk: number;
  shear: number;
  /** k_r, on the square of the displacement's second derivatives. */
  bending: number;
}

/** What fills each Gauss point, cell after cell. The forces are linear in both. */
export interface Filling {
  /** 𝓔, the share of the solid's stiffness. */
  stiffness: Float64Array;
  /** 𝓘, which is 1 in void and 0 in all else. */
  voidness: Float64Array;
}

/** The regularization has the weight exp(−FADE × J), so that it acts where void is squeezed. */
export const FADE = 5;

/** W = ½ K ln² J + ½ G (J^(−2/3) (I + 1) − 3) in plane strain, times a scale. */
export function neoHookean(
  { bulk, shear }: Moduli,
  scale: number,
  I: number,
  J: number,
  energy: Energy,
): void {
  const log = Math.log(J);
  const K = scale * bulk;
  const isochoric = (scale * shear * Math.exp((-2 / 3) * log)) / 2;
  energy.value = (K * log * log) / 2 + isochoric * (I + 1) - 1.5 * scale * shear;
  energy.byI = isochoric;
  energy.byJ = (K * log - (2 / 3) * isochoric * (I + 1)) / J;
  energy.byII = 0;
  energy.byIJ = ((-2 / 3) * isochoric) / J;
  energy.byJJ = (K * (1 - log) + (10 / 9) * isochoric * (I + 1)) / (J * J);
}

/**
 * Alters W's derivatives, and with them the stress, so that the tangent has no negative eigenvalue: those for twisting are
 * 2 W_I ± W_J, and the others are positive if W's own 2 × 2 Hessian is.
 */
function makeConvex(energy: Energy): void {
  const most = 2 * energy.byI;
  energy.byJ = Math.max(-most, Math.min(most, energy.byJ));
  energy.byJJ = Math.max(energy.byJJ, 1e-3 * most);
  energy.byII = energy.byIJ ** 2 / energy.byJJ;
}

/** A 2 × 2 gradient at one Gauss point. */
export class Gradient {
  xx = 0;
  xy = 0;
  yx = 0;
  yy = 0;

  /** ∇u, or with an identity of 1, F. */
  read({ gradients: g }: CurvedTable, point: number, u: Float64Array, identity = 0): this {
    let xx = identity;
    let xy = 0;
    let yx = 0;
    let yy = identity;
    for (let a = 0, k = 16 * point; a < 16; a += 2, k += 2) {
      xx += u[a] * g[k];
      xy += u[a] * g[k + 1];
      yx += u[a + 1] * g[k];
      yy += u[a + 1] * g[k + 1];
    }
    this.xx = xx;
    this.xy = xy;
    this.yx = yx;
    this.yy = yy;
    return this;
  }

  get determinant(): number {
    return this.xx * this.yy - this.xy * this.yx;
  }

  inner(other: Gradient): number {
    return this.xx * other.xx + this.xy * other.xy + this.yx * other.yx + this.yy * other.yy;
  }

  /** cof F : G, the derivative of the determinant along another gradient. */
  cross(other: Gradient): number {
    return this.yy * other.xx - this.yx * other.xy - this.xy * other.yx + this.xx * other.yy;
  }

  /** The same along the motion of each of the cell's dofs. */
  crossShapes({ gradients: g }: CurvedTable, point: number, derivatives: Float64Array): void {
    for (let a = 0, k = 16 * point; a < 16; a += 2, k += 2) {
      derivatives[a] = this.yy * g[k] - this.yx * g[k + 1];
      derivatives[a + 1] = this.xx * g[k + 1] - this.xy * g[k];
    }
  }
}

/** Hu ⋮ Hv at one Gauss point, for v the motion of each of the cell's dofs. */
export function bendShapes(
  { hessians: h }: CurvedTable,
  point: number,
  u: Float64Array,
  products: Float64Array,
): void {
  for (let axis = 0; axis < 2; axis++) {
    let xx = 0;
    let xy = 0;
    let yy = 0;
    for (let a = axis, k = 24 * point; a < 16; a += 2, k += 3) {
      xx += u[a] * h[k];
      xy += u[a] * h[k + 1];
      yy += u[a] * h[k + 2];
    }
    for (let a = axis, k = 24 * point; a < 16; a += 2, k += 3)
      products[a] = xx * h[k] + xy * h[k + 1] + yy * h[k + 2];
  }
}

/**
 * Bluhm, Sigmund and Poulios's ∫ 𝓔 P : ∇v + k_r 𝓘 exp(−5 J) Hu ⋮ Hv on eight-node cells. The second term has
 * no potential, so the tangent is unsymmetric. The `convex` kernel gives a positive definite stand-in for
 * the tangent, and no true force.
 */
export function thirdMedium(
  table: CurvedTable,
  thickness: number,
  moduli: Moduli,
  { stiffness, voidness }: Filling,
  convex = false,
): CellKernel {
  const elastic = finiteStrain([table], thickness, (I, J, energy, cell, point) => {
    neoHookean(moduli, stiffness[9 * cell + point], I, J, energy);
    if (convex) makeConvex(energy);
  });
  const { weights, hessians: h } = table;
  const F = new Gradient();
  const [bend, squeeze] = [new Float64Array(16), new Float64Array(16)];

  function addTangent(tangent: Float64Array, point: number, weight: number): void {
    for (let b = 0, l = 24 * point; b < 16; b += 2, l += 3) {
      const alongX = convex ? 0 : -FADE * weight * squeeze[b];
      const alongY = convex ? 0 : -FADE * weight * squeeze[b + 1];
      for (let a = 0, k = 24 * point, at = 16 * b; a < 16; a += 2, k += 3, at += 2) {
        const both = weight * (h[k] * h[l] + h[k + 1] * h[l + 1] + h[k + 2] * h[l + 2]);
        tangent[at] += bend[a] * alongX + both;
        tangent[at + 1] += bend[a + 1] * alongX;
        tangent[at + 16] += bend[a] * alongY;
        tangent[at + 17] += bend[a + 1] * alongY + both;
      }
    }
  }

  return (cell, u, force, tangent) => {
    const energy = elastic(cell, u, force, tangent);
    for (let point = 0; point < 9; point++) {
      if (voidness[9 * cell + point] === 0) continue;
      const fade = Math.exp(-FADE * F.read(table, point, u, 1).determinant);
      const weight =
        thickness * weights[point] * moduli.bending * voidness[9 * cell + point] * fade;
      bendShapes(table, point, u, bend);
      for (let a = 0; a < 16; a++) force[a] += weight * bend[a];
      if (!tangent) continue;
      F.crossShapes(table, point, squeeze);
      addTangent(tangent, point, weight);
    }
    return energy;
  };
}
