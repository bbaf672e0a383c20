import { clamp } from '../core/numbers.ts';
import type { Operation } from '../core/operation.ts';
import { pointwise } from './pointwise.ts';

/** For each cell, `FREE`, or the density at which it is kept: 0 or 1. */
export type PassiveCells = Int8Array;

export const FREE = -1;

/**
 * Puts the passive cells back to their own density, after a filter has blurred them. It also trims the
 * slight overshoot of a Helmholtz filter narrower than a cell, which the derivative takes no notice of.
 */
export function holdPassive(passive: PassiveCells): Operation {
  return pointwise(passive.length, (density, value, derivative) => {
    for (let e = 0; e < passive.length; e++) {
      value[e] = passive[e] === FREE ? clamp(density[e], 0, 1) : passive[e];
      derivative[e] = passive[e] === FREE ? 1 : 0;
    }
  });
}

/** The least and the most of the domain that can be material. `volumes` are the cells', over their mean. */
export function feasibleFractions(
  passive: PassiveCells,
  volumes?: Float64Array,
): [least: number, most: number] {
  const shareOf = (state: number): number =>
    passive.reduce((sum, own, e) => sum + (own === state ? (volumes?.[e] ?? 1) : 0), 0) /
    passive.length;
  return [shareOf(1), 1 - shareOf(0)];
}
