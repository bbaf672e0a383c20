import type { Differentiable } from '../core/operation.ts';

export interface PenaltySettings {
  /** γ at first. It has the objective's units. */
  initial: number;
  /** What γ is multiplied by after each subproblem. */
  growth: number;
  largest: number;
  /** Design steps in a subproblem. */
  every: number;
}

/**
 * Turns any number of constraints gⱼ ≤ 0 into terms of the objective, each with a multiplier αⱼ of
 * its own. Minimize the sum, and call `advance` after each step: every few steps the multipliers are updated.
 */
export class AugmentedLagrangian {
  readonly multipliers: Float64Array;
  private readonly derivatives: Float64Array;
  private penalty: number;

  constructor(
    private readonly weights: Float64Array,
    private readonly settings: PenaltySettings,
    /** Since the last update. */
    private steps = 0,
  ) {
    this.multipliers = new Float64Array(weights.length);
    this.derivatives = new Float64Array(weights.length);
    this.penalty = Math.min(settings.initial, settings.largest);
  }

  /** Σⱼ wⱼ (αⱼ hⱼ + γ hⱼ² / 2), where hⱼ = max(gⱼ, −αⱼ / γ) levels off well inside the limit. */
  terms(constraints: Float64Array): Differentiable<Float64Array, number> {
    if (this.steps >= this.settings.every) this.update(constraints);
    const { weights, multipliers, penalty, derivatives } = this;
    let value = 0;
    for (let j = 0; j < weights.length; j++) {
      const h = Math.max(constraints[j], -multipliers[j] / penalty);
      value += weights[j] * h * (multipliers[j] + (penalty * h) / 2);
    }
    const pullback = (scale: number): Float64Array => {
      for (let j = 0; j < weights.length; j++)
        derivatives[j] =
          scale * weights[j] * Math.max(0, multipliers[j] + penalty * constraints[j]);
      return derivatives;
    };
    return { value, pullback };
  }

  advance(): void {
    this.steps++;
  }

  /** α ← max(0, α + γ g): the price of a broken limit rises, and that of a slack one falls. */
  update(constraints: Float64Array): void {
    const { multipliers, penalty, settings } = this;
    for (let j = 0; j < multipliers.length; j++)
      multipliers[j] = Math.max(0, multipliers[j] + penalty * constraints[j]);
    this.steps = 0;
    this.penalty = Math.min(settings.growth * penalty, settings.largest);
  }
}
