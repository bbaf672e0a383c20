import { clamp } from '../core/numbers.ts';
import type { Operation } from '../core/operation.ts';
import { pointwise } from './pointwise.ts';

/** For each cell, `FREE`, or the density at which it is kept: 0 or 1. */
export type KeptCells = Int8Array;

export const FREE = -1;

/**
 * Puts the kept cells back to their own density, after a filter has blurred them. It also trims the
 * slight overshoot of a Helmholtz filter narrower than a cell, which the slope takes no notice of.
 */
export function holdKept(kept: KeptCells): Operation {
  return pointwise(kept.length, (density, value, slope) => {
    for (let e = 0; e < kept.length; e++) {
      value[e] = kept[e] === FREE ? clamp(density[e], 0, 1) : kept[e];
      slope[e] = kept[e] === FREE ? 1 : 0;
    }
  });
}

/** The least and the most of the domain that can be material. */
export function feasibleFractions(kept: KeptCells): [least: number, most: number] {
  let solid = 0;
  let empty = 0;
  for (const state of kept) {
    if (state === 1) solid++;
    if (state === 0) empty++;
  }
  return [solid / kept.length, 1 - empty / kept.length];
}
