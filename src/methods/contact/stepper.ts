// What the two ways of taking a step in pseudo-time share.
import { integrateMatrix } from '../../fem/elements/box-element.ts';
import { cellSize, product } from '../../mesh/grid.ts';
import { inner } from '../../mesh/vectors.ts';
import type { Design } from './objective.ts';
import type { ContactDesign } from './schema.ts';

/** l_t over l_i */
const SMOOTHING = 4 / 3;

/** A start with too much material loses this share of its limit in a step. */
const VOLUME_STEP = 0.05;

/** Of the penalty on the square of an excess of volume. */
export const VOLUME_WEIGHT = 1e4;

export interface Stepper {
  /** Δt */
  timeStep: number;
  /** Nothing, if no step will do, however short. */
  improve(design: Design): Design | undefined;
}

/** One cell's part of the mean of χ δχ + l_t² ∇χ · ∇δχ. */
export function dampingMatrix({ domain, interfaceWidth }: ContactDesign): Float64Array {
  const square = (SMOOTHING * interfaceWidth) ** 2;
  return integrateMatrix(
    cellSize(domain),
    1,
    ({ value, gradient }, a, b) =>
      (value[a] * value[b] + square * inner(gradient[a], gradient[b])) / product(domain.size),
  );
}

export function volumeLimit({ volumeFraction }: ContactDesign, { volume }: Design): number {
  return Math.max(volumeFraction, volume - VOLUME_STEP * volumeFraction);
}

/** The volume counts at its price, or else no step could give up material. */
export function isBetter(next: Design, before: Design, price: number): boolean {
  return next.objective - before.objective < price * (before.volume - next.volume);
}
