import type { Operation } from '../core/operation.ts';
import { pointwise } from './pointwise.ts';

/** SIMP: s = s₀ + ρᵖ (1 − s₀), the stiffness relative to the solid's; s₀ is the void's. */
export function simp(cellCount: number, penalty: number, floor: number): Operation {
  return pointwise(cellCount, (density, value, derivative) => {
    for (let e = 0; e < cellCount; e++) {
      const rho = density[e];
      // A general power would cost as much as the rest of the update.
      const power = penalty === 3 ? rho * rho : rho ** (penalty - 1);
      value[e] = floor + power * rho * (1 - floor);
      derivative[e] = penalty * power * (1 - floor);
    }
  });
}

/**
 * RAMP (Stolpe and Svanberg 2001): s = s₀ + (1 − s₀) ρ / (1 + q (1 − ρ)), whose derivative does not
 * vanish in the void. With q = 2ᵖ − 2 it meets SIMP of penalty p at ρ = ½.
 */
export function ramp(cellCount: number, penalty: number, floor: number): Operation {
  const q = 2 ** penalty - 2;
  return pointwise(cellCount, (density, value, derivative) => {
    for (let e = 0; e < cellCount; e++) {
      const denominator = 1 + q * (1 - density[e]);
      value[e] = floor + ((1 - floor) * density[e]) / denominator;
      derivative[e] = ((1 - floor) * (1 + q)) / (denominator * denominator);
    }
  });
}

export const INTERPOLATIONS = { simp, ramp };

/**
 * Borrvall and Petersson's friction: α = α_max q (1 − γ) / (q + γ), where γ is 1 in fluid. A large q
 * makes it nearly linear and the design crisp; a small one lets a little fluid go a long way.
 */
export function brinkman(cellCount: number, convexity: number, most: number): Operation {
  return pointwise(cellCount, (gamma, value, derivative) => {
    for (let e = 0; e < cellCount; e++) {
      value[e] = (most * convexity * (1 - gamma[e])) / (convexity + gamma[e]);
      derivative[e] = (-most * convexity * (1 + convexity)) / (convexity + gamma[e]) ** 2;
    }
  });
}

/**
 * A cell's share of the solid's mass: ρ above the knee ρ₀, and falling as ρᵏ⁺¹ below it, by
 * m = ρ (1 + ρ₀ᵏ) ρᵏ / (ρᵏ + ρ₀ᵏ). With a plain ρ, near-void would be heavy for its stiffness: it would sag
 * without bound, or flutter by itself.
 */
export function massShare(cellCount: number, order: number, knee: number): Operation {
  const bend = knee ** order;
  return pointwise(cellCount, (density, value, derivative) => {
    for (let e = 0; e < cellCount; e++) {
      const power = density[e] ** order;
      const share = ((1 + bend) * power) / (power + bend);
      value[e] = density[e] * share;
      derivative[e] = share * (1 + (order * bend) / (power + bend));
    }
  });
}
