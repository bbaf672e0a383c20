/** The mean of 4 ρ (1 − ρ): 0 for a design of solid and void alone, 1 for all at one half. */
export function greyness(density: Float64Array, volumes?: Float64Array): number {
  let sum = 0;
  for (let e = 0; e < density.length; e++)
    sum += (volumes?.[e] ?? 1) * density[e] * (1 - density[e]);
  return (4 * sum) / density.length;
}
