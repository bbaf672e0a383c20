/**
 * The unit of an objective that scales as a product of powers, such as F² E⁻¹ t⁻¹.
 *
 * The multiplier's bisection is coarse, and where its midpoints fall moves the final objective by
 * up to 0.1 %. Problems in real units are therefore bisected in their own unit, and take the very
 * steps of the same problem with every quantity 1. Problems written in numbers near 1, as for the
 * teaching programs, keep the unit 1 and repeat those programs digit for digit.
 */
export function objectiveUnit(...factors: [quantity: number, power: number][]): number {
  if (factors.every(([quantity]) => quantity > 1e-3 && quantity < 1e3)) return 1;
  return factors.reduce((unit, [quantity, power]) => unit * quantity ** power, 1);
}
