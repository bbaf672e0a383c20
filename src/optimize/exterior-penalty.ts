// Constraints as terms of the objective, f + Σ aᵢ gᵢ² + Σ bⱼ max(0, hⱼ)², whose weights grow until they are met.
import type { Bounds } from './formulation.ts';
import { lbfgsb, type Iterate, type Sample } from './lbfgsb.ts';

/** All of them are scaled to about 1. */
export interface Responses {
  objective: number;
  constraints: { value: number; equality?: boolean }[];
  /** The gradient of the objective plus the constraints with these weights. */
  gradient(weights: number[]): Float64Array;
}

/** One problem of a continuation. `near` is the last design that was accepted. */
export type Subproblem<Analysis> = (design: Float64Array, near?: Analysis) => Analysis;

export interface ExteriorSettings {
  /** Of a constraint. */
  tolerance: number;
  /** What the weight of a broken constraint is multiplied by after a round. */
  growth: number;
  /** The most iterations in a round. The last stage goes on for as long as it gains. */
  round: number;
  /** A round has come to rest once ten iterations gain less than this. */
  stall: number;
  move: number;
  /** After so many iterations it ends, on the last feasible design if there was one. */
  most?: number;
}

export interface Progress<Analysis> {
  design: Float64Array;
  analysis: Analysis;
  stage: number;
  feasible: boolean;
}

const WEIGHT = { first: 8, most: 1024 };
const WINDOW = 10;

export const breachesOf = ({ constraints }: Responses): number[] =>
  constraints.map(({ value, equality }) => (equality ? value : Math.max(0, value)));

/**
 * Rounds of L-BFGS-B. After each, the weights of the broken constraints grow; if there are none, or they can
 * grow no more, the next stage begins. It yields each accepted design, and returns the last.
 */
export function* exteriorPenalty<Analysis extends Responses>(
  stages: Subproblem<Analysis>[],
  start: Float64Array,
  bounds: Bounds,
  { tolerance, growth, round, stall, move, most = Infinity }: ExteriorSettings,
): Generator<Progress<Analysis>, Progress<Analysis>> {
  type Merit = Sample & { analysis: Analysis };
  const weights: number[] = [];
  let [stage, iterations] = [0, 0];
  let lastFeasible: Progress<Analysis> | undefined;

  function sample(design: Float64Array, near?: Merit): Merit {
    const analysis = stages[stage](design, near?.analysis);
    const breaches = breachesOf(analysis);
    const prices = breaches.map((breach, k) => (weights[k] ??= WEIGHT.first) * breach);
    return {
      analysis,
      value: prices.reduce((sum, price, k) => sum + price * breaches[k], analysis.objective),
      gradient: () => analysis.gradient(prices.map((price) => 2 * price)),
    };
  }
  const brokenIn = (analysis: Analysis): number[] =>
    breachesOf(analysis).flatMap((breach, k) => (Math.abs(breach) > tolerance ? [k] : []));
  const progressAt = ({ x, found: { analysis } }: Iterate<Merit>): Progress<Analysis> => ({
    design: x,
    analysis,
    stage,
    feasible: brokenIn(analysis).length === 0,
  });

  for (let here: Iterate<Merit> | undefined; ;) {
    const x: Float64Array = here?.x ?? start;
    const found = sample(x, here?.found);
    here = { x, found, gradient: found.gradient() };
    const [values, last] = [[found.value], stage === stages.length - 1];
    for (const next of lbfgsb(sample, here, bounds, move)) {
      const progress = progressAt((here = next));
      yield progress;
      if (progress.feasible) lastFeasible = progress;
      if (++iterations >= most) return lastFeasible ?? progress;
      const gain = (values.at(-WINDOW) ?? Infinity) - next.found.value;
      if (gain < stall) break;
      if (values.push(next.found.value) > round && !(last && progress.feasible)) break;
    }
    const growing = brokenIn(here.found.analysis).filter((k) => weights[k] < WEIGHT.most);
    for (const k of growing) weights[k] = Math.min(WEIGHT.most, growth * weights[k]);
    if (growing.length > 0) continue;
    if (last) return progressAt(here);
    stage++;
  }
}
