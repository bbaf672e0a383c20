import type { Bounds } from '../../optimize/bounds.ts';
import { MovingAsymptotes, SVANBERG_SETTINGS, type Constraint } from '../../optimize/mma.ts';
import type { SemdotProblem } from './schema.ts';

/**
 * MMA's constants are absolute, so its path depends on the objective's scale. In any units, the
 * derivatives' sizes are made to add up to about what they do in the paper's cantilever or inverter.
 */
const SLOPE_TOTALS = { compliance: 50, mechanism: 1 };

/** The next design, in an array that the next call overwrites. */
type Update = (
  design: Float64Array,
  derivatives: Float64Array,
  constraints: Constraint[],
) => Float64Array;

/** The outer move limit narrows the bounds themselves, and the asymptotes close in with them. */
export function createUpdate(problem: SemdotProblem, bounds: Bounds, count: number): Update {
  const { move, outerMove } = problem.optimizer;
  const wanted = SLOPE_TOTALS['output' in problem ? 'mechanism' : 'compliance'];
  const near = { lower: bounds.lower.slice(), upper: bounds.upper.slice() };
  const optimizer = new MovingAsymptotes(near, count, { ...SVANBERG_SETTINGS, move });
  return (design, derivatives, constraints) => {
    for (let e = 0; e < design.length; e++) {
      near.lower[e] = Math.max(bounds.lower[e], design[e] - outerMove);
      near.upper[e] = Math.min(bounds.upper[e], design[e] + outerMove);
    }
    const total = derivatives.reduce((sum, derivative) => sum + Math.abs(derivative), 0) || 1;
    const scaled = derivatives.map((derivative) => wanted * (derivative / total));
    return optimizer.update(design, scaled, constraints);
  };
}
