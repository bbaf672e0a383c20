import { expect, test } from 'vitest';
import { AugmentedLagrangian } from '../../src/optimize/augmented-lagrangian.ts';
import { movingAsymptotes, SVANBERG_SETTINGS } from '../../src/optimize/mma.ts';
import { expectArraysClose, expectTrueGradient, randomArray } from '../support/numbers.ts';

const settings = { initial: 2, growth: 1.5, largest: 10 };

test('the terms have a true gradient, on both sides of where they level off', () => {
  const lagrangian = new AugmentedLagrangian(randomArray(30, 1), settings);
  lagrangian.multipliers.set(randomArray(30, 2));
  expectTrueGradient((g) => lagrangian.terms(g), randomArray(30, 3, -1, 1));
});

test('with MMA inside the bounds, it finds the optimum and its multipliers', () => {
  // Σ (x − t)² with each x ≤ 0.5 is least at min(t, 0.5), where the multiplier is 2 (t − x).
  const targets = randomArray(20, 4);
  const ones = targets.map(() => 1);
  const lagrangian = new AugmentedLagrangian(ones, settings);
  const update = movingAsymptotes({ lower: ones.map(() => 0), upper: ones }, 0, {
    ...SVANBERG_SETTINGS,
    leastDistance: 1e-9,
  });
  const x = ones.map(() => 0.9);
  const excess = () => x.map((value) => value - 0.5);
  for (let step = 1; step <= 600; step++) {
    const derivatives = lagrangian.terms(excess()).pullback(1);
    x.set(
      update(
        x,
        derivatives.map((derivative, j) => derivative + 2 * (x[j] - targets[j])),
        [],
      ),
    );
    if (step % 30 === 0) lagrangian.update(excess());
    expect(Math.min(...lagrangian.multipliers)).toBeGreaterThanOrEqual(0);
  }
  expectArraysClose(
    x,
    targets.map((target) => Math.min(target, 0.5)),
    1e-4,
  );
  expectArraysClose(
    lagrangian.multipliers,
    targets.map((target) => Math.max(0, 2 * target - 1)),
    1e-3,
  );
});
