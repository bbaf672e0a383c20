import { largestSize } from '../../core/numbers.ts';

/** A matrix K, and the factors of an earlier one, K₀. */
export interface Pair {
  /** vector ← K₀⁻¹ vector */
  substitute(vector: Float64Array): void;
  /** target −= K vector */
  subtractProduct(target: Float64Array, vector: Float64Array): void;
}

const MOST_TERMS = 10;

/**
 * Iterative combined approximations of K s = b: s ← s + K₀⁻¹ (b − K s), from s = K₀⁻¹ b. Each term
 * multiplies the error by I − K₀⁻¹ K. Returns the number of terms after the first that brought the
 * residual under a share of b, or undefined if it grows or takes too many.
 */
export function combinedApproximations(
  pair: Pair,
  rightSide: Float64Array,
  solution: Float64Array,
  tolerance: number,
): number | undefined {
  const whole = largestSize(rightSide);
  const residual = rightSide.slice();
  solution.fill(0);
  for (let term = 0, previous = Infinity; term <= MOST_TERMS; term++) {
    pair.substitute(residual);
    for (let i = 0; i < solution.length; i++) solution[i] += residual[i];
    residual.set(rightSide);
    pair.subtractProduct(residual, solution);
    const error = largestSize(residual);
    if (error < tolerance * whole) return term;
    if (!(error < previous)) break;
    previous = error;
  }
  return undefined;
}
