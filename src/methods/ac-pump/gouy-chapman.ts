// The weakly nonlinear double layer at one place, through a whole period. Its state is the charge p
// on the metal at each instant; the Debye layer holds the opposite.
import { DenseLu } from '../../linalg/dense-lu.ts';
import type { Reaction } from './double-layer.ts';

/** Gouy and Chapman's voltage across the Debye layer. */
export const zetaOf = (charge: number): number => 2 * Math.asinh(charge / 2);

/** V − φ, with the Stern layer in series, and its derivative by the charge. */
export const dropOf = (charge: number, stern: number): number => zetaOf(charge) + stern * charge;
export const elastanceOf = (charge: number, stern: number): number =>
  2 / Math.sqrt(charge * charge + 4) + stern;

/** ∫ ζ d(V − φ). Along an electrode, the slip ζ ∂ₛφ is minus its derivative. */
export function energyOf(charge: number, stern: number): number {
  const zeta = zetaOf(charge);
  return zeta ** 2 / 2 + stern * (charge * zeta - 8 * Math.sinh(zeta / 4) ** 2);
}

export interface FaradaicCurrent {
  values: Float64Array;
  /** Its answer to a small change of the charges. */
  vary(change: Float64Array): Float64Array;
  /** The part of that answer that comes at once. */
  derivatives: Float64Array;
}

/**
 * Butler and Volmer's R_ct j = e^{−ζ/2} (r e^{ϑ/2} − o e^{−ϑ/2}), where ϑ is the drop. Half of the mass
 * transfer falls to each reactant: o = 1 + W j / 2 and r = 1 − W j / 2, with W = R_mt / √(∂ₜ). Then
 * j follows from (R_ct e^{ζ/2} / cosh(ϑ/2) + W) j = 2 tanh(ϑ/2), which is linear.
 */
export function faradaicCurrent(
  charges: Float64Array,
  stern: number,
  { resistance, massTransfer }: Reaction,
  omega: number,
  halfIntegral: Float64Array[],
): FaradaicCurrent {
  const halves = charges.map((charge) => dropOf(charge, stern) / 2);
  const kinetics = charges.map(
    (charge, k) => (resistance * Math.exp(zetaOf(charge) / 2)) / Math.cosh(halves[k]),
  );
  const warburg = massTransfer / Math.sqrt(omega);
  const matrix = new DenseLu(
    halfIntegral.map((row, i) =>
      row.map((entry, j) => warburg * entry + (i === j ? kinetics[i] : 0)),
    ),
  );
  const values = matrix.solve(halves.map((half) => 2 * Math.tanh(half)));
  const forcing = charges.map((charge, k) => {
    const [tanh, elastance] = [Math.tanh(halves[k]), elastanceOf(charge, stern)];
    const slowing = (kinetics[k] * (elastance - stern - tanh * elastance)) / 2;
    return elastance / Math.cosh(halves[k]) ** 2 - slowing * values[k];
  });
  return {
    values,
    vary: (change) => matrix.solve(change.map((entry, k) => forcing[k] * entry)),
    derivatives: forcing.map((entry, k) => entry / (kinetics[k] + warburg * halfIntegral[0][0])),
  };
}
