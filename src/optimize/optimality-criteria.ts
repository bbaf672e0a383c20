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

/** The next design, in an array that the next call overwrites. `constraint` gives g of a trial. */
type Update = (
  design: Float64Array,
  gradient: Float64Array,
  constraintGradient: Float64Array,
  constraint: (trial: Float64Array) => number,
) => Float64Array;

/**
 * The optimality criteria update for one constraint that grows with every variable:
 * x ← x Bᵑ within the move limits, with B = −(∂f/∂x) / (λ ∂g/∂x) and λ such that g = 0.
 */
export function criteriaUpdate({ lower, upper }: Bounds, settings: CriteriaSettings): Update {
  const { damping, ratioFloor, bracket, depth, tolerance } = settings;
  // The pull is Bᵑ at λ = 1.
  const [pull, least, most, trial] = [0, 1, 2, 3].map(() => new Float64Array(lower.length));
  /** Of the form bracket × 2ᵏ: where the last search ended, and the next begins. */
  let octave = bracket;

  function prepare(design: Float64Array, gradient: Float64Array, cost: Float64Array): void {
    const { move } = settings;
    const slowestFade = ratioFloor ** damping;
    for (let i = 0; i < design.length; i++) {
      const x = design[i];
      const ratio = gradient[i] < 0 && cost[i] > 0 ? -gradient[i] / cost[i] : 0;
      pull[i] = damping === 0.5 ? Math.sqrt(ratio) : ratio ** damping;
      most[i] = Math.min(upper[i], x + move);
      least[i] = Math.max(lower[i], x - move, x * slowestFade);
    }
  }

  function tryMultiplier(design: Float64Array, multiplier: number): Float64Array {
    const scale = 1 / (damping === 0.5 ? Math.sqrt(multiplier) : multiplier ** damping);
    for (let i = 0; i < trial.length; i++) {
      // In this order, a variable near underflow fares the same in any units.
      const x = design[i] * (pull[i] * scale);
      trial[i] = x > most[i] ? most[i] : x < least[i] ? least[i] : x;
    }
    return trial;
  }

  return (design, gradient, constraintGradient, constraint) => {
    prepare(design, gradient, constraintGradient);
    const exceeds = (multiplier: number): boolean =>
      constraint(tryMultiplier(design, multiplier)) > 0;

    // Bisection of [0, bracket] only halves its upper end until it passes λ. Walking to that
    // octave from the last one gives the same midpoints in a quarter of the trials, and walking
    // upwards serves units in which λ lies above the bracket.
    const rises = exceeds(octave);
    if (rises || octave / 2 < bracket * depth || !exceeds(octave / 2)) {
      // Where the move limits cannot reach the constraint, the limit step is the answer.
      if (exceeds(MULTIPLIER_CAP) || !exceeds(bracket * depth)) return trial;
      if (rises) while (exceeds(octave)) octave *= 2;
      else while (!exceeds(octave / 2)) octave /= 2;
    }

    let [below, above] = [octave / 2, octave];
    while ((above - below) / (above + below) > tolerance) {
      const middle = (below + above) / 2;
      if (exceeds(middle)) below = middle;
      else above = middle;
    }
    return trial;
  };
}

/** For a formulation with no constraints, whose budgets share no variable. */
export function optimalityCriteria(bounds: Bounds, own: Partial<CriteriaSettings> = {}): Optimizer {
  const settings = { ...CLASSIC_CRITERIA, ...own, move: 0 };
  const updates: Update[] = [];
  const { lower, upper } = bounds;
  const next = new Float64Array(lower.length);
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
        updates[k] ??= criteriaUpdate({ lower: part(lower), upper: part(upper) }, settings);
        part(next).set(updates[k](part(x), part(objective.gradient), part(gradient), excess));
      });
      return next;
    },
  };
}
