import fc from 'fast-check';
import { expect } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { seeded } from '../../src/core/random.ts';

export function randomArray(length: number, seed: number, low = 0, high = 1) {
  const random = seeded(seed);
  return Float64Array.from({ length }, () => low + (high - low) * random());
}

/** A property test that repeats exactly. */
export function holds(property, numRuns = 40) {
  return fc.assert(property, { seed: 2026, numRuns });
}

export function expectRelative(actual: number, expected: number, tolerance: number) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

/** Entry by entry, relative to the largest expected entry. */
export function expectArraysClose(actual, expected, tolerance: number) {
  expect(actual.length).toBe(expected.length);
  const scale = Math.max(...Array.from(expected, Math.abs));
  const worst = Math.max(
    ...Array.from(expected, (value: number, i) => Math.abs(actual[i] - value)),
  );
  expect(worst).toBeLessThanOrEqual(tolerance * scale);
}

/** An operation's pullback against central differences in every input. */
export function expectTrueGradient(operation, input: Float64Array, tolerance = 1e-6) {
  const { value, pullback } = operation(input);
  const weights = typeof value === 'number' ? 0.7 : randomArray(value.length, 99, -1, 1);
  const gradient = Array.from(pullback(weights));
  const measure = (index: number, step: number) => {
    const output = operation(input.with(index, input[index] + step)).value;
    return typeof weights === 'number' ? weights * output : dot(weights, output);
  };
  const differences = input.map(
    (_, index) => (measure(index, 1e-5) - measure(index, -1e-5)) / 2e-5,
  );
  expect(differences.some((derivative) => derivative !== 0)).toBe(true);
  expectArraysClose(gradient, differences, tolerance);
}
