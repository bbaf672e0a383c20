import { test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { CLASSIC_CRITERIA, criteriaUpdate } from '../../src/optimize/optimality-criteria.ts';
import { expectArraysClose } from '../support/numbers.ts';

const ones = new Float64Array(3).fill(1);

/** One step from 0.4 on Σ scale × cᵢ / xᵢ, whose optimum has xᵢ in proportion to √cᵢ. */
function step(scale, volume) {
  const update = criteriaUpdate(
    { lower: new Float64Array(3), upper: ones },
    { ...CLASSIC_CRITERIA, move: 0.2 },
  );
  const gradient = Float64Array.of(9, 16, 25).map((c) => (-scale * c) / 0.4 ** 2);
  return update(new Float64Array(3).fill(0.4), gradient, ones, (x) => dot(x, ones) - volume);
}

test.each([1e-40, 1, 1e15, 1e60])('finds the optimum with an objective of order %d', (scale) => {
  expectArraysClose(step(scale, 1.2), [0.3, 0.4, 0.5], 1e-3);
});

test('takes the limit step towards a volume that is out of reach', () => {
  expectArraysClose(step(1, 2.9), [0.6, 0.6, 0.6], 1e-15);
  expectArraysClose(step(1, 0.1), [0.2, 0.2, 0.2], 1e-15);
});
