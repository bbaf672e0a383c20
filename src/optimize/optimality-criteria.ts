import type { Bounds, Optimizer } from './formulation.ts';

export interface CriteriaSettings {
  /** The most that a variable may change in a step. */
  move: number;
  /** The exponent η. */
  damping: number;
  /** The least ratio B. Above zero, it lets variables with a harmful gradient fade, not vanish. */
  ratioFloor: number;
  /** The bisection starts on [0, bracket] and ends at this relative width. */
  bracket: number;
  tolerance: number;
  /** It looks no lower than this share of the bracket. */
  depth: number;
}

/** Those of top88, so that its numbers repeat digit for digit. */
export const CLASSIC_CRITERIA = {
  damping: 0.5,
  ratioFloor: 0,
  bracket: 1e9,
  tolerance: 1e-3,
  depth: 1e-120,
};

const MULTIPLIER_CAP = 1e250;

/**
 * The optimality criteria update for one constraint that grows with every variable:
 * x ← x Bᵑ within the move limits, with B = −(∂f/∂x) / (λ ∂g/∂x) and λ such that g = 0.
 */
export class OptimalityCriteria {
  /** Bᵑ at λ = 1. */
  private readonly pull: Float64Array;
  private readonly least: Float64Array;
  private readonly most: Float64Array;
  private readonly trial: Float64Array;
  /** Of the form bracket × 2ᵏ: where the last search ended, and the next begins. */
  private octave: number;

  constructor(
    private readonly bounds: Bounds,
    private readonly settings: CriteriaSettings,
  ) {
    const { length } = bounds.lower;
    this.pull = new Float64Array(length);
    this.least = new Float64Array(length);
    this.most = new Float64Array(length);
    this.trial = new Float64Array(length);
    this.octave = settings.bracket;
  }

  /** The next design, in an array that the next call overwrites. `constraint` gives g of a trial. */
  update(
    design: Float64Array,
    gradient: Float64Array,
    constraintGradient: Float64Array,
    constraint: (trial: Float64Array) => number,
  ): Float64Array {
    const { bracket, depth, tolerance } = this.settings;
    this.prepare(design, gradient, constraintGradient);
    const exceeds = (multiplier: number): boolean =>
      constraint(this.tryMultiplier(design, multiplier)) > 0;

    // Where the move limits cannot reach the constraint, the limit step is the answer.
    if (exceeds(MULTIPLIER_CAP) || !exceeds(bracket * depth)) return this.trial;

    // Bisection of [0, bracket] only halves its upper end until it passes λ. Walking to that
    // octave from the last one gives the same midpoints in a quarter of the trials, and walking
    // upwards serves units in which λ lies above the bracket.
    if (exceeds(this.octave)) {
      do this.octave *= 2;
      while (exceeds(this.octave));
    } else {
      while (!exceeds(this.octave / 2)) this.octave /= 2;
    }

    let [lower, upper] = [this.octave / 2, this.octave];
    while ((upper - lower) / (upper + lower) > tolerance) {
      const middle = (lower + upper) / 2;
      if (exceeds(middle)) lower = middle;
      else upper = middle;
    }
    return this.trial;
  }

  private prepare(design: Float64Array, gradient: Float64Array, cost: Float64Array): void {
    const { pull, least, most } = this;
    const { lower, upper } = this.bounds;
    const { move, damping, ratioFloor } = this.settings;
    const slowestFade = ratioFloor ** damping;
    for (let i = 0; i < design.length; i++) {
      const x = design[i];
      const ratio = gradient[i] < 0 && cost[i] > 0 ? -gradient[i] / cost[i] : 0;
      pull[i] = damping === 0.5 ? Math.sqrt(ratio) : ratio ** damping;
      most[i] = Math.min(upper[i], x + move);
      least[i] = Math.max(lower[i], x - move, x * slowestFade);
    }
  }

  private tryMultiplier(design: Float64Array, multiplier: number): Float64Array {
    const { pull, least, most, trial } = this;
    const { damping } = this.settings;
    const scale = 1 / (damping === 0.5 ? Math.sqrt(multiplier) : multiplier ** damping);
    for (let i = 0; i < trial.length; i++) {
      // In this order, a variable near underflow fares the same in any units.
      const x = design[i] * (pull[i] * scale);
      trial[i] = x > most[i] ? most[i] : x < least[i] ? least[i] : x;
    }
    return trial;
  }
}

/** For a formulation with no constraints, whose budgets share no variable. */
export function optimalityCriteria(bounds: Bounds, own: Partial<CriteriaSettings> = {}): Optimizer {
  const settings = { ...CLASSIC_CRITERIA, ...own, move: 0 };
  const updates: OptimalityCriteria[] = [];
  const next = new Float64Array(bounds.lower.length);
  return {
    step(x, { objectives: [objective], budgets }, move) {
      settings.move = move;
      next.set(x);
      budgets.forEach(({ gradient, at, variables }, k) => {
        const part = (values: Float64Array): Float64Array => values.subarray(...(variables ?? [0]));
        const excess = (trial: Float64Array): number => {
          if (variables) part(next).set(trial);
          return at(variables ? next : trial);
        };
        updates[k] ??= new OptimalityCriteria(
          { lower: part(bounds.lower), upper: part(bounds.upper) },
          settings,
        );
        part(next).set(
          updates[k].update(part(x), part(objective.gradient), part(gradient), excess),
        );
      });
      return next;
    },
  };
}
