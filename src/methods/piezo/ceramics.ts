import type { Strains } from '../../fem/elements/strains.ts';
import { elasticStrains, isotropicTensor } from '../../physics/anisotropy.ts';

/** ε₀, in F/m. */
export const VACUUM = 8.854e-12;

/** Poled along y. The modulus is in Pa, the couplings e in C/m², and the permittivities b over the vacuum's. */
export type Ceramic = Record<'young' | 'poisson' | 'e31' | 'e33' | 'e15' | 'b11' | 'b33', number>;

/** The paper's two. Their Poisson's ratio is our guess. */
export const PZT_5A = {
  young: 72e9,
  poisson: 0.3,
  e31: -5.4,
  e33: 15.8,
  e15: 12.3,
  b11: 916,
  b33: 830,
};
export const PZT_4A = {
  young: 76e9,
  poisson: 0.3,
  e31: -6.98,
  e33: 13.84,
  e15: 13.44,
  b11: 677,
  b33: 618,
};

export const EPOXY = { young: 3.5e9, poisson: 0.35, e31: 0, e33: 0, e15: 0, b11: 4, b33: 4 };
export const AIR = { young: 1e5, poisson: 0, e31: 0, e33: 0, e15: 0, b11: 1, b33: 1 };

/** The three strains of the plane, and then the derivatives of the potential Φ, which is a node's third unknown. */
export const COUPLED_STRAINS: Strains = {
  components: 3,
  terms: [...elasticStrains(2).terms, [[2, 0]], [[2, 1]]],
};

/** (σ, D) = [C eᵀ; e −b] (ε, ∇Φ), in plane strain. */
export function coupledTensor({ young, poisson, e31, e33, e15, b11, b33 }: Ceramic): Float64Array {
  const C = isotropicTensor({ young, poisson, plane: 'strain' }, 2);
  return Float64Array.from(
    [
      [C[0], C[1], 0, 0, e31],
      [C[3], C[4], 0, 0, e33],
      [0, 0, C[8], e15, 0],
      [0, 0, e15, -VACUUM * b11, 0],
      [e31, e33, 0, 0, -VACUUM * b33],
    ].flat(),
  );
}

/** The constants of such a tensor, as the paper's table has them. */
export function constantsOf(A: Float64Array): Record<string, number> {
  const [c11, c12, c22, c33, e31, e33, e15] = [0, 1, 6, 12, 4, 9, 13].map((entry) => A[entry]);
  return { c11, c12, c22, c33, e31, e33, e15, b11: -A[18] / VACUUM, b33: -A[24] / VACUUM };
}
