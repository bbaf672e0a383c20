export function clamp(value: number, lower: number, upper: number): number {
  return value < lower ? lower : value > upper ? upper : value;
}

export function dot(left: Float64Array, right: Float64Array): number {
  // Two sums, so that each addition need not wait for the last.
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < left.length; i += 2) {
    even += left[i] * right[i];
    odd += left[i + 1] * right[i + 1];
  }
  return even + odd + (i < left.length ? left[i] * right[i] : 0);
}

export function norm(vector: Float64Array): number {
  return Math.sqrt(dot(vector, vector));
}

/** max |vᵢ|, which is NaN if an entry is. */
export function largestSize(vector: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]));
  return largest;
}

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export function mean(values: Float64Array): number {
  return sumOf(values) / values.length;
}

export function roundToDigits(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/** A number for people: so many significant digits, with an exponent only where it is shorter. */
export function formatNumber(value: number, digits = 5): string {
  const rounded = roundToDigits(value, digits);
  const magnitude = Math.abs(rounded);
  const plain = magnitude === 0 || (magnitude >= 1e-3 && magnitude < 1e6);
  return plain ? String(rounded) : rounded.toExponential().replace('e+', 'e');
}

/** A share in per cent, to three digits. */
export const formatShare = (share: number): string => `${formatNumber(100 * share, 3)} %`;
