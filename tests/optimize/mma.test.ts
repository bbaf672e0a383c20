import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { movingAsymptotes, SVANBERG_SETTINGS } from '../../src/optimize/mma.ts';
import { expectArraysClose, holds, randomArray } from '../support/numbers.ts';

// The iterates of Svanberg's mmasub (September 2007) with a move limit of 1, in GNU Octave 7.3.
// Its interior-point subproblem stops at a barrier of 1e-7, and ours is solved exactly.
const TOY = [
  [4, 3, 2],
  [2.390298167, 1.805719397, 0.9928649637],
  [2.038452061, 1.762358923, 1.241706714],
  [2.017793332, 1.778557032, 1.239182677],
  [2.017625733, 1.779369193, 1.238257355],
  [2.017554479, 1.7797962, 1.237758454],
  [2.017525865, 1.779967963, 1.237557903],
  [2.017518931, 1.780009606, 1.237509301],
  [2.017518579, 1.78001172, 1.237506833],
  [2.017518642, 1.78001134, 1.237507276],
  [2.017518625, 1.780011443, 1.237507157],
  [2.017518625, 1.780011446, 1.237507153],
];
const BEAM = [
  [5, 5, 5, 5, 5],
  [5.696600594, 5.140974433, 4.396470747, 3.353299805, 1.859612585],
  [5.837548266, 5.18154196, 4.391325601, 3.44346228, 2.40998476],
  [6.007100957, 5.319967406, 4.523567421, 3.500246639, 2.060764241],
  [6.013158026, 5.303300646, 4.497045385, 3.499509478, 2.155512542],
  [6.016268665, 5.30797485, 4.495254003, 3.500795992, 2.153362165],
  [6.016039487, 5.308745777, 4.494657509, 3.501186676, 2.153031968],
  [6.016026376, 5.309059732, 4.494387404, 3.501373598, 2.152814113],
  [6.016014245, 5.309158788, 4.494329737, 3.501451226, 2.152707225],
  [6.016015289, 5.309173593, 4.494328943, 3.5014725, 2.152670901],
  [6.016015937, 5.309174093, 4.494330263, 3.501475446, 2.152665489],
  [6.016016052, 5.309174137, 4.494329835, 3.501475309, 2.152665893],
];

function iterates(start, [low, high], gradientAt, constraintsAt, steps) {
  let x = new Float64Array(start);
  const bounds = { lower: x.map(() => low), upper: x.map(() => high) };
  const update = movingAsymptotes(bounds, constraintsAt(x).length, SVANBERG_SETTINGS);
  return [
    x,
    ...Array.from(
      { length: steps },
      () => (x = update(x, gradientAt(x), constraintsAt(x)).slice()),
    ),
  ];
}

function ball(x, centre, radius) {
  const offset = x.map((value, j) => value - centre[j]);
  return { value: dot(offset, offset) - radius ** 2, gradient: offset.map((value) => 2 * value) };
}

test('repeats the iterates of the toy problem', () => {
  const constraints = (x) => [ball(x, [5, 2, 1], 3), ball(x, [3, 4, 3], 3)];
  const ours = iterates(TOY[0], [0, 5], (x) => x.map((value) => 2 * value), constraints, 11);
  TOY.forEach((x, k) => expectArraysClose(ours[k], x, 1e-6));
});

test('repeats the iterates of the beam problem', () => {
  const loads = [61, 37, 19, 7, 1];
  const deflection = (x) => [
    {
      value: x.reduce((sum, value, j) => sum + loads[j] / value ** 3, -1),
      gradient: x.map((value, j) => (-3 * loads[j]) / value ** 4),
    },
  ];
  const ours = iterates(BEAM[0], [1, 10], (x) => x.map(() => 0.0624), deflection, 11);
  BEAM.forEach((x, k) => expectArraysClose(ours[k], x, 1e-6));
});

test(
  'with any number of constraints, some slack and some repeated, it finds the closed form',
  { tags: ['slow'] },
  () => {
    // Minimize Σ cⱼ / xⱼ with a budget on each group of 3. Where it binds, xⱼ is in proportion to √cⱼ.
    holds(
      fc.property(fc.nat(), fc.integer({ min: 0, max: 12 }), (seed, count) => {
        const costs = randomArray(3 * count + 1, seed, 1, 4);
        const budgets = [...randomArray(count, seed + 1, 1, 2)].map((budget, group) =>
          group % 3 === 2 ? 9 : budget,
        );
        const constraints = (x) =>
          [...budgets.keys(), ...(count > 0 ? [0] : [])].map((group) => {
            const gradient = x.map((_, j) => Number(Math.floor(j / 3) === group));
            return { value: dot(gradient, x) - budgets[group], gradient };
          });
        const gradient = (x) => x.map((value, j) => -costs[j] / value ** 2);
        const last = iterates(
          costs.map(() => 0.9),
          [0.01, 1],
          gradient,
          constraints,
          60,
        ).at(-1);
        const exact = costs.map((cost, j) => {
          const group = Math.floor(j / 3);
          const total = costs
            .slice(3 * group, 3 * group + 3)
            .reduce((sum, c) => sum + Math.sqrt(c), 0);
          return (budgets[group] ?? 9) === 9 ? 1 : (budgets[group] * Math.sqrt(cost)) / total;
        });
        expectArraysClose(last, exact, 1e-6);
      }),
    );
  },
);

test('a constraint that cannot be met is violated as little as possible', () => {
  const impossible = (x) => [{ value: x[0] + 1, gradient: Float64Array.of(1) }];
  expect(iterates([0.8], [0, 1], () => Float64Array.of(-1), impossible, 10).at(-1)[0]).toBe(0);
});
