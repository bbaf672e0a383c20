import { clamp } from '../core/numbers.ts';
import type { Stage, Bounds, Response } from './formulation.ts';
import { Subproblem } from './mma-subproblem.ts';

/** Lengths are shares of a variable's range. */
export interface AsymptoteSettings {
  move: number;
  /** The distance of the asymptotes in the first two steps, and the least that it may become. */
  initialDistance: number;
  leastDistance: number;
  /** Added to the objective's derivatives in both directions. */
  convexity: number;
  /** The price c of violating a constraint. It must exceed every multiplier that is expected. */
  violationCost: number;
}

export const SVANBERG_SETTINGS: AsymptoteSettings = {
  move: 1,
  initialDistance: 0.5,
  leastDistance: 0.01,
  convexity: 1e-5,
  violationCost: 1000,
};

/** A stage with his asymptotes and this move limit, for a paper that damps neither. */
export function withSvanbergSteps(stage: Stage, move: number): Stage {
  const { initialDistance, leastDistance } = SVANBERG_SETTINGS;
  return { ...stage, move, initialDistance, leastDistance };
}

/**
 * The method of moving asymptotes (Svanberg 1987, in its form of 2007). Each step replaces every
 * function by the convex f ≈ r + Σⱼ pⱼ / (Uⱼ − xⱼ) + qⱼ / (xⱼ − Lⱼ), and solves that problem.
 * The first `objectiveCount` constraints are objectives, whose largest is minimized. Their derivatives should be near 1.
 */
export function movingAsymptotes(
  { lower, upper }: Bounds,
  constraintCount: number,
  settings: AsymptoteSettings,
  objectiveCount = 0,
): (design: Float64Array, gradient: Float64Array, constraints: Response[]) => Float64Array {
  const { length } = lower;
  const { violationCost } = settings;
  const subproblem = new Subproblem(length, constraintCount, violationCost, objectiveCount);
  // The distance is from the design to either asymptote.
  const [previous, lastStep, distance] = [0, 1, 2].map(() => new Float64Array(length));
  let steps = 0;

  /** They close in on a variable that oscillates, and give way to one that keeps its direction. */
  function moveAsymptotes(design: Float64Array): void {
    const { move, initialDistance, leastDistance } = settings;
    const { lowerAsymptote, upperAsymptote, least, most } = subproblem;
    for (let j = 0; j < design.length; j++) {
      const x = design[j];
      const range = upper[j] - lower[j] || 1;
      const step = x - previous[j];
      const trend = step * lastStep[j];
      const adapted = distance[j] * (trend > 0 ? 1.2 : trend < 0 ? 0.7 : 1);
      distance[j] =
        steps < 2 ? initialDistance * range : clamp(adapted, leastDistance * range, 10 * range);
      previous[j] = x;
      lastStep[j] = step;

      const reach = Math.min(0.9 * distance[j], move * range);
      lowerAsymptote[j] = x - distance[j];
      upperAsymptote[j] = x + distance[j];
      least[j] = Math.max(lower[j], x - reach);
      most[j] = Math.min(upper[j], x + reach);
    }
    steps++;
  }

  /** Matches a function's value and gradient. The small added terms keep it strictly convex. */
  function approximate(index: number, { value, gradient }: Response): void {
    const [p, q] = [subproblem.p[index], subproblem.q[index]];
    const least = (index === 0 ? settings : SVANBERG_SETTINGS).convexity;
    let r = value;
    for (let j = 0; j < gradient.length; j++) {
      const convexity = 1e-3 * Math.abs(gradient[j]) + least / (upper[j] - lower[j] || 1);
      const rising = Math.max(gradient[j], 0) + convexity;
      const falling = Math.max(-gradient[j], 0) + convexity;
      p[j] = distance[j] * distance[j] * rising;
      q[j] = distance[j] * distance[j] * falling;
      r -= distance[j] * (rising + falling);
    }
    subproblem.r[index] = r;
  }

  // The next design under the constraints g ≤ 0, in an array that the next call overwrites.
  return (design, gradient, constraints) => {
    moveAsymptotes(design);
    approximate(0, { value: 0, gradient });
    constraints.forEach((constraint, index) => approximate(index + 1, constraint));
    return subproblem.solve();
  };
}
