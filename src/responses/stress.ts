// A limit on the relaxed stress √ρ σ in every cell, where σ is what solid would bear at the same strain. The relaxed
// stress vanishes with the material, so members can disappear, and it overrates grey, so they do not linger.
import type { Differentiable, Operation } from '../core/operation.ts';
import { AugmentedLagrangian } from '../optimize/augmented-lagrangian.ts';
import { atMost } from '../optimize/constraint-check.ts';
import type { Constraint } from '../optimize/formulation.ts';
import { LIMIT_TOLERANCE } from '../optimize/stopping.ts';
import { addPart, type State } from './state.ts';

/** ε keeps the root's derivative finite in void. */
const SOFTENING = 1e-3;

const PENALTY = { initial: 10, growth: 1.15, largest: 3000, every: 4 };

/** The terms leave a few cells a little over what they aim at. */
const AIM = 0.995;

export interface StressModel {
  /** From the displacements to σ in each cell. */
  solid(u: Float64Array): Differentiable;
  /** m = Σ ρₖ Eₖ / E, if the solid is a mixture. Otherwise m = ρ. */
  modulus?: Operation;
}

export interface StressLimit {
  /** The value is the peak's ratio, and the gradient that of the terms. `stresses` is in each cell's worst load case. */
  at(density: Float64Array, state: State): Constraint & { stresses: Float64Array };
  advance(): void;
}

/** Each cell in each load case has a constraint g = r σ / σ̄ − 1 and a multiplier of its own (Senhora and others, 2020). */
export function stressLimit(
  { solid, modulus }: StressModel,
  count: number,
  most: number,
): StressLimit {
  const lagrangians: AugmentedLagrangian[] = [];
  const probes: Float64Array[] = [];

  function at(density: Float64Array, state: State): ReturnType<StressLimit['at']> {
    // The relaxation r = m √((1 + ε) / (ρ + ε)), which is √ρ for one material and a small ε.
    const mixture = modulus?.(density);
    const m = mixture?.value ?? density;
    const [root, stresses, excess, byRelaxation] = [0, 1, 2, 3].map(() => new Float64Array(count));
    for (let e = 0; e < count; e++) root[e] = Math.sqrt((1 + SOFTENING) / (density[e] + SOFTENING));
    let sum = 0;

    const seeds = state.cases.map((u, k) => {
      const sigma = solid(u);
      for (let e = 0; e < count; e++) {
        const stress = m[e] * root[e] * sigma.value[e];
        stresses[e] = Math.max(stresses[e], stress);
        excess[e] = stress / (AIM * most) - 1;
      }
      lagrangians[k] ??= new AugmentedLagrangian(new Float64Array(count).fill(1), PENALTY, 1);
      const terms = lagrangians[k].terms(excess);
      sum += terms.value;
      const weights = terms.pullback(1 / (AIM * most));
      for (let e = 0; e < count; e++) {
        byRelaxation[e] += weights[e] * sigma.value[e];
        weights[e] *= m[e] * root[e];
      }
      (probes[k] ??= new Float64Array(u.length)).set(sigma.pullback(weights));
      return { probe: probes[k] };
    });

    // The gradient has three parts: through the displacements, by the adjoint; through the root; and through m.
    const gradient = state.pullback(seeds);
    const byModulus = byRelaxation.map((weight, e) => weight * root[e]);
    for (let e = 0; e < count; e++)
      gradient[e] -= (byModulus[e] * m[e]) / (2 * (density[e] + SOFTENING));
    addPart(gradient, mixture?.pullback(byModulus) ?? byModulus);

    const peak = stresses.reduce((largest, stress) => Math.max(largest, stress));
    const check = atMost('peak stress', peak, most, LIMIT_TOLERANCE);
    return { value: peak / most, gradient, terms: { value: sum }, check, stresses };
  }
  return { at, advance: () => lagrangians.forEach((lagrangian) => lagrangian.advance()) };
}
