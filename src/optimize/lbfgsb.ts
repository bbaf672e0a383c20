// L-BFGS-B: the minimum of a smooth function within bounds. Its line search backs off where the analysis fails.
import { unlessItFails } from '../core/errors.ts';
import { clamp, dot, largestSize } from '../core/numbers.ts';
import { difference } from '../linalg/dense.ts';
import type { Bounds } from './formulation.ts';
import { LimitedMemory } from './limited-memory.ts';

export interface Sample {
  value: number;
  /** Asked for before the next sample is taken, or never. */
  gradient(): Float64Array;
}

export interface Iterate<Found> {
  x: Float64Array;
  found: Found;
  gradient: Float64Array;
}

/** It may throw a `NumericalError`, and the step is then cut. `near` is the point that the search set out from. */
export type Sampler<Found> = (x: Float64Array, near: Found) => Found;

/** Wolfe's two conditions, and the most samples on one line. */
const SEARCH = { descent: 1e-4, flattening: 0.9, samples: 8 };

/** Back along a parabola until the value falls enough, or onwards while the derivative stays steep. */
function searchLine<Found extends Sample>(
  sample: Sampler<Found>,
  from: Iterate<Found>,
  direction: Float64Array,
  { lower, upper }: Bounds,
  move: number,
): Iterate<Found> | undefined {
  const derivative = dot(from.gradient, direction);
  let longest = move / largestSize(direction);
  let best: Iterate<Found> | undefined;
  for (let k = 0, share = Math.min(1, longest); k < SEARCH.samples && derivative < 0; k++) {
    const x = from.x.map((value, i) => clamp(value + share * direction[i], lower[i], upper[i]));
    const found = unlessItFails(() => sample(x, from.found));
    const rise = (found?.value ?? NaN) - from.found.value;
    const falls = best
      ? rise < best.found.value - from.found.value
      : rise <= SEARCH.descent * share * derivative;
    const gradient = found && falls ? unlessItFails(() => found.gradient()) : undefined;
    if (found && gradient) {
      best = { x, found, gradient };
      if (share >= longest || dot(gradient, direction) >= SEARCH.flattening * derivative) break;
      share = Math.min(longest, 4 * share);
    } else if (best) break;
    else
      longest = share *= clamp(
        (share * derivative) / (2 * (share * derivative - rise)) || 0.25,
        0.1,
        0.5,
      );
  }
  return best;
}

/**
 * Yields each point that it accepts, which is lower than the last, and ends where not even steepest descent finds
 * one. No variable changes by more than `move` in a step.
 */
export function* lbfgsb<Found extends Sample>(
  sample: Sampler<Found>,
  start: Iterate<Found>,
  bounds: Bounds,
  move: number,
): Generator<Iterate<Found>, void> {
  let here = start;
  // The first step goes a tenth of the move limit.
  const afresh = (): LimitedMemory =>
    new LimitedMemory((10 * largestSize(here.gradient)) / move || 1);
  for (let model = afresh(); ;) {
    const aim = unlessItFails(() => model.propose(here.x, here.gradient, bounds));
    const next = aim && searchLine(sample, here, difference(aim, here.x), bounds, move);
    if (next) {
      model.learn(difference(next.x, here.x), difference(next.gradient, here.gradient));
      yield (here = next);
    } else if (model.isEmpty) return;
    else model = afresh();
  }
}
