import type { Operation } from '../core/operation.ts';
import { pointwise } from './pointwise.ts';

/** SIMP: s = s₀ + ρᵖ (1 − s₀), the stiffness relative to the solid's; s₀ is the void's. */
export function simp(cellCount: number, penalty: number, floor: number): Operation {
  return pointwise(cellCount, (density, value, slope) => {
    for (let e = 0; e < cellCount; e++) {
      const rho = density[e];
      // A general power would cost as much as the rest of the update.
      const power = penalty === 3 ? rho * rho : rho ** (penalty - 1);
      value[e] = floor + power * rho * (1 - floor);
      slope[e] = penalty * power * (1 - floor);
    }
  });
}
