import type { Evaluation } from '../../core/operation.ts';
import { AugmentedLagrangian, type PenaltySettings } from '../../optimize/augmented-lagrangian.ts';
import type { Limit } from './limits.ts';

/** The function J that each subproblem minimizes: the compliance, and the terms of all limits. */
export class Merit {
  /** One for each limit. */
  readonly lagrangians: AugmentedLagrangian[];
  private readonly gradient: Float64Array;

  constructor(
    cellCount: number,
    private readonly limits: Limit[],
    settings: PenaltySettings,
  ) {
    this.gradient = new Float64Array(cellCount);
    this.lagrangians = limits.map(({ weights }) => new AugmentedLagrangian(weights, settings));
  }

  /** Eqs. 7 to 9: J = scale · c + Σ w (α h + γ h² / 2), as a function of the density. */
  at(
    density: Float64Array,
    compliance: { value: number; gradient: Float64Array },
    scale: number,
  ): Evaluation<Float64Array, number> {
    const { gradient } = this;
    const constraints = this.limits.map((limit) => limit.constraints(density));
    const terms = constraints.map(({ value }, k) => this.lagrangians[k].terms(value));
    return {
      value: terms.reduce((sum, { value }) => sum + value, scale * compliance.value),
      pullback(weight) {
        for (let e = 0; e < gradient.length; e++)
          gradient[e] = weight * scale * compliance.gradient[e];
        terms.forEach((term, k) => {
          const derivatives = constraints[k].pullback(term.pullback(weight));
          for (let e = 0; e < gradient.length; e++) gradient[e] += derivatives[e];
        });
        return gradient;
      },
    };
  }

  updateMultipliers(density: Float64Array): void {
    this.limits.forEach((limit, k) => this.lagrangians[k].update(limit.constraints(density).value));
  }
}
