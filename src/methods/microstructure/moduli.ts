// The moduli of a plane tensor, and the most that they can be. Its entries 0, 1, 4 and 8 are C₁₁, C₁₂, C₂₂ and C₃₃.
import type { Differentiable } from '../../core/operation.ts';
import { isotropicTensor } from '../../physics/anisotropy.ts';
import type { MicrostructureProblem } from './schema.ts';

export const MODULI = {
  bulk: (C: Float64Array): number => (C[0] + C[4] + 2 * C[1]) / 4,
  shear: (C: Float64Array): number => C[8],
};

/** A cell with a negative Poisson's ratio is judged by its bulk modulus. */
export function modulusOf({ objective }: MicrostructureProblem, tensor: Float64Array): number {
  return MODULI[objective === 'shear' ? 'shear' : 'bulk'](tensor);
}

/**
 * Hashin and Shtrikman's bound for a share φ of solid: M + (1 − φ) / (1 / (M₀ − M) + φ / (K + G)), with M₀
 * the void's modulus. For shear this is the bound on one shear alone. Their better-known one is for a
 * material that resists all shears alike, and a square cell may beat that.
 */
export function boundAt(problem: MicrostructureProblem, share: number): number {
  const solid = isotropicTensor(problem.material, 2);
  const modulus = modulusOf(problem, solid);
  const gap = (problem.material.voidRatio - 1) * modulus;
  return modulus + (1 - share) / (1 / gap + share / (MODULI.bulk(solid) + MODULI.shear(solid)));
}

function withDerivatives(
  value: number,
  derivatives: number[],
): Differentiable<Float64Array, number> {
  return {
    value,
    pullback: (weight) => Float64Array.from(derivatives, (derivative) => weight * derivative),
  };
}

/** What is minimized. */
export const OBJECTIVES = {
  bulk: (C: Float64Array) => withDerivatives(-4 * MODULI.bulk(C), [-1, -1, 0, -1, -1, 0, 0, 0, 0]),
  shear: (C: Float64Array) => withDerivatives(-MODULI.shear(C), [0, 0, 0, 0, 0, 0, 0, 0, -1]),
  /** The geometric mean of Poisson's ratios along the two axes. */
  poisson(C: Float64Array): Differentiable<Float64Array, number> {
    const root = Math.sqrt(C[0] * C[4]);
    const ratio = C[1] / root;
    const [byXx, byYy] = [C[0], C[4]].map((axial) => -ratio / axial / 2);
    return withDerivatives(ratio, [byXx, 1 / root, 0, 0, byYy, 0, 0, 0, 0]);
  },
};
