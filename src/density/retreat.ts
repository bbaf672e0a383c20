/** A step is halved so many times before it is taken as it is. */
const MOST_CUTS = 2;

/** For a physics that can buckle: draws a design back towards the last one until it is borne. */
export function retreat(
  design: Float64Array,
  last: Float64Array,
  borne: () => boolean | undefined,
): void {
  for (let cuts = 0; cuts < MOST_CUTS && !borne(); cuts++)
    for (let e = 0; e < design.length; e++) design[e] = (design[e] + last[e]) / 2;
}
