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

/** The least and the most of the domain that can be material. */
export function feasibleFractions(passive: PassiveCells): [least: number, most: number] {
  let solid = 0;
  let empty = 0;
  for (const state of passive) {
    if (state === 1) solid++;
    if (state === 0) empty++;
  }
  return [solid / passive.length, 1 - empty / passive.length];
}
