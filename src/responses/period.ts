// The period of the slowest vibration, from K φ = λ M φ with the mass lumped at the nodes.
import type { Differentiable } from '../core/operation.ts';
import type { LinearSystem } from '../linalg/linear-system.ts';
import { modeFinder, type Mode } from '../linalg/modes.ts';
import type { Response } from '../optimize/formulation.ts';
import { addPart } from './state.ts';

/** Enough to see the slowest mode change places with others. */
const MODE_COUNT = 3;

/** The exponent P of the smooth maximum, which is differentiable where modes cross. */
const CROSSING = 32;

export interface Period extends Response {
  /** The value is the longest period, and the gradient is that of this smooth T = (Σ Tₖᴾ)^(1/P). */
  smooth: number;
  frequencies: number[];
  /** Of the slowest mode. */
  shape: Float64Array;
}

const periodOf = ({ eigenvalue }: Mode): number => (2 * Math.PI) / Math.sqrt(eigenvalue);

/** For a system that has been factored with these scales. `mass` is the diagonal of M. dλ = φᵀ (dK − λ dM) φ. */
export function longestPeriod(
  system: LinearSystem,
  exactness = 1e-4,
): (scales: Differentiable, mass: Differentiable) => Period {
  const findModes = modeFinder(system, MODE_COUNT, exactness);
  return (scales, mass) => {
    const modes = findModes(mass.value);
    const periods = modes.map(periodOf);
    const powers = periods.reduce((sum, period) => sum + (period / periods[0]) ** CROSSING, 0);
    const smooth = periods[0] * powers ** (1 / CROSSING);
    const [byScales, byMass] = [scales, mass].map(({ value }) => new Float64Array(value.length));
    modes.forEach(({ eigenvalue, shape }, k) => {
      const weight = (-smooth * (periods[k] / smooth) ** CROSSING) / (2 * eigenvalue);
      system.addProducts(byScales, weight, shape, shape);
      for (let i = 0; i < shape.length; i++) byMass[i] -= weight * eigenvalue * shape[i] ** 2;
    });
    const gradient = scales.pullback(byScales).slice();
    addPart(gradient, mass.pullback(byMass));
    const frequencies = periods.map((period) => 1 / period);
    return { value: periods[0], smooth, gradient, frequencies, shape: modes[0].shape };
  };
}
