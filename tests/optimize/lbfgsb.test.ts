import { expect, test } from 'vitest';
import { NumericalError } from '../../src/core/errors.ts';
import { dot } from '../../src/core/numbers.ts';
import { DenseLu } from '../../src/linalg/dense-lu.ts';
import { fixedPoint, largestRealEigenvalue } from '../../src/linalg/fixed-point.ts';
import { exteriorPenalty } from '../../src/optimize/exterior-penalty.ts';
import { lbfgsb } from '../../src/optimize/lbfgsb.ts';
import { LimitedMemory } from '../../src/optimize/limited-memory.ts';
import { expectArraysClose, expectRelative, randomArray } from '../support/numbers.ts';

const boxOf = (size, low, high) => ({
  lower: new Float64Array(size).fill(low),
  upper: new Float64Array(size).fill(high),
});
const times = (rows) => (x) => Float64Array.from(rows, (row) => dot(row, x));
const randomRows = (size, seed) =>
  Array.from({ length: size }, (_, i) => randomArray(size, seed + i, -1, 1));

function descend(sample, x, bounds, move = 10) {
  const found = sample(x);
  const path = [];
  for (const point of lbfgsb(sample, { x, found, gradient: found.gradient() }, bounds, move))
    if (path.push(point) === 80) break;
  return path;
}

const rosenbrock = ([x, y]) => ({
  value: 100 * (y - x * x) ** 2 + (1 - x) ** 2,
  gradient: () => Float64Array.of(-400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x)),
});

test.each([1, 3, 4, 5, 8, 14])('a dense LU of order %i solves, also transposed', (size) => {
  const [rows, x] = [randomRows(size, 7), randomArray(size, 3)];
  const columns = rows.map((_, j) => Float64Array.from(rows, (row) => row[j]));
  const factors = new DenseLu(rows.map((row) => row.slice()));
  expectArraysClose(factors.solve(times(rows)(x)), x, 1e-10);
  expectArraysClose(factors.solveTransposed(times(columns)(x)), x, 1e-10);
});

test('IQN-ILS finds the fixed point of a map that plain iteration flees', () => {
  const [map, side] = [times(randomRows(8, 1)), randomArray(8, 2)];
  let last;
  fixedPoint(
    (x) => map((last = x)).map((value, i) => 3 * value + side[i]),
    new Float64Array(8),
    1e-10,
    12,
  );
  expectArraysClose(
    map(last).map((value, i) => 3 * value + side[i]),
    last,
    1e-9,
  );
});

test('the largest real eigenvalue is found beside larger negative and complex ones', () => {
  const map = ([a, b, c, d, e]) =>
    Float64Array.of(-5 * a + e, 2 * b - c, b + 2 * c, 1.2 * d + a, 0.3 * e);
  expectRelative(largestRealEigenvalue(map, randomArray(5, 4), 10), 1.2, 0.011);
});

test('the model meets the secant equation of its last pair', () => {
  const model = new LimitedMemory(1);
  const steps = randomRows(6, 5).slice(0, 3);
  const changes = steps.map((step) => step.map((value, i) => (i + 1) * value));
  steps.forEach((step, k) => model.learn(step, changes[k]));
  expectArraysClose(
    model.propose(steps[2], changes[2], boxOf(6, -9, 9)).map((x) => x + 1),
    Array(6).fill(1),
    1e-10,
  );
});

test('L-BFGS-B follows Rosenbrock’s valley to its end, or to a bound, and only goes down', () => {
  const start = Float64Array.of(-1.2, 0.4);
  expectArraysClose(descend(rosenbrock, start, boxOf(2, -2, 2)).at(-1).x, [1, 1], 1e-6);
  const path = descend(rosenbrock, start, boxOf(2, -2, 0.5));
  expectArraysClose(path.at(-1).x, [0.5, 0.25], 1e-6);
  expect(path.slice(1).every(({ found }, k) => found.value <= path[k].found.value)).toBe(true);
});

test.each([1, 2, 3])(
  'it meets the optimality conditions of random quadratic %i in a box',
  (seed) => {
    const [rows, side] = [randomRows(30, 100 * seed), randomArray(30, seed, -9, 9)];
    const derivativeAt = (x) =>
      x.map((own, j) => own - side[j] + rows.reduce((sum, row) => sum + row[j] * dot(row, x), 0));
    const sample = (x) => ({
      value: (dot(derivativeAt(x), x) - dot(side, x)) / 2,
      gradient: () => derivativeAt(x),
    });
    const { x, gradient } = descend(sample, new Float64Array(30).fill(0.5), boxOf(30, 0, 1)).at(-1);
    expect(x.includes(0) && x.includes(1)).toBe(true);
    expectArraysClose(
      x.map((value, i) => Math.min(1, Math.max(0, value - gradient[i]))),
      x,
      1e-5,
    );
  },
);

test('it keeps its move limit, and stays out of where the analysis fails', () => {
  function sample([x]) {
    if (x > 0.7) throw new NumericalError('It breaks.');
    return { value: -x, gradient: () => Float64Array.of(-1) };
  }
  const path = descend(sample, Float64Array.of(0), boxOf(1, 0, 1), 0.2).map(({ x }) => x[0]);
  expect(Math.max(...path.map((x, k) => x - (path[k - 1] ?? 0)))).toBeLessThan(0.2 + 1e-12);
  expectRelative(path.at(-1), 0.7, 1e-3);
});

test('exterior penalties meet an equality, leave a slack limit alone, and own up to the impossible', () => {
  function solve(sum) {
    const stage = ([x, y]) => ({
      objective: x * x + 2 * y * y,
      constraints: [{ value: x + y - sum, equality: true }, { value: x - 5 }],
      gradient: ([a, b]) => Float64Array.of(2 * x + a + b, 4 * y + a),
    });
    const settings = { tolerance: 0.005, growth: 2, round: 40, stall: 1e-9, move: 1 };
    const course = exteriorPenalty([stage], Float64Array.of(1, 1), boxOf(2, 0, 1), settings);
    for (;;) {
      const { value, done } = course.next();
      if (done) return value;
    }
  }
  expectArraysClose(solve(0.9).design, [0.6, 0.3], 0.006);
  expect([solve(0.9).feasible, solve(3).feasible]).toEqual([true, false]);
});
