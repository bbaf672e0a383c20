// What a check expects, and how closely.

/** An expected value, and the largest absolute difference from it that passes. */
export interface Target {
  expected: number;
  tolerance: number;
}

/** A band, or with one end only a bound. */
export interface Bounds {
  least?: number;
  most?: number;
}

/** The programs print ten digits, which is up to 5 × 10⁻¹⁰ of a value. */
export const TEN_DIGITS = 2e-9;

export const near = (expected: number, tolerance: number): Target => ({ expected, tolerance });

/** What is expected, within a share of it. */
export function within(expected: number, share: number): Target {
  return { expected, tolerance: share * Math.abs(expected) };
}

/** What is expected, within one unit of its last digit. */
export function toLastDigit(expected: number): Target {
  const [digits, exponent] = Math.abs(expected).toExponential().split('e');
  return { expected, tolerance: 10 ** (Number(exponent) + 1 - digits.replace('.', '').length) };
}

/** The relative tolerance of a result that is exact but for round-off, which differs between JavaScript engines. */
export const ROUND_OFF = 1e-12;

/** The relative tolerance of a value that depends on an optimizer's path is at least this. */
export const PATH = 0.02;

/** The relative tolerance of a published figure is at most this. */
export const WIDEST = 0.1;

/** A statement that holds or does not. */
export const HOLDS = { kind: 'claim', expected: 1, tolerance: 0 } as const;

/** The statement that the computed value lies within bounds. */
export const bounded = (bounds: Bounds): typeof HOLDS & { bounds: Bounds } => ({
  ...HOLDS,
  bounds,
});
