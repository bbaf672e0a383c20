import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { optimize, parseProblem } from '../../src/index.ts';
import { halfBeam } from '../../src/methods/compliance/presets.ts';
import { box, circle, point } from '../../src/problem/shapes.ts';
import { expectArraysClose, expectRelative, holds } from '../support/numbers.ts';
import { plainSimp } from '../support/plain-simp.ts';

async function expectPlainAnswer(written, ...setUp) {
  const problem = parseProblem(written);
  const plain = plainSimp(problem, ...setUp);
  const result = await optimize(problem);
  expect(result.iterations).toBe(plain.objectives.length);
  result.history.forEach(({ objective }, k) =>
    expectRelative(objective, plain.objectives[k], 1e-6),
  );
  expectArraysClose(result.fields.density.data, plain.density, 1e-5);
}

const beamSupports = (columns) => (i, j) => (i === 0 ? [0] : i === columns && j === 0 ? [1] : []);

const keptAndOblong = {
  domain: { cells: [19, 11], size: [38, 11], thickness: 0.5 },
  material: { young: 7, poisson: 0.2 },
  supports: [{ at: box(0, 0, 0, 11), fix: ['x', 'y'] }],
  loads: [
    { at: box(34, 11, 38, 11), force: [0, -4] },
    { at: box(38, 0, 38, 1), force: [6, 2], case: 5, spread: 'equal' },
  ],
  keep: [
    { at: circle(15, 5.5, 3.2), as: 'void' },
    { at: box(32, 10, 38, 11), as: 'solid' },
  ],
  volumeFraction: 0.45,
  stop: { maxIterations: 60 },
};

describe('against a plain implementation', () => {
  test.each([
    [37, 13, 'sensitivity', 1.7],
    [31, 17, 'density', 2.3],
  ])(
    '%ix%i with a %s filter, to convergence',
    { tags: ['full'] },
    async (columns, rows, type, radius) => {
      const problem = { ...halfBeam(columns, rows), filter: { type, radius } };
      await expectPlainAnswer(problem, beamSupports(columns), [[[0, rows, 0, -1]]]);
    },
  );

  test('random sizes and parameters', { tags: ['slow'] }, async () => {
    const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
    const cases = fc.record({
      columns: fc.integer({ min: 2, max: 23 }),
      rows: fc.integer({ min: 2, max: 11 }),
      type: fc.constantFrom('sensitivity', 'density'),
      radius: tenths(1.1, 4),
      volumeFraction: tenths(0.3, 0.7),
      penalty: tenths(1, 4),
      poisson: tenths(0, 0.4),
      move: tenths(0.1, 0.3),
    });
    await holds(
      fc.asyncProperty(cases, async ({ columns, rows, type, radius, poisson, move, ...rest }) => {
        const settings = { filter: { type, radius }, material: { poisson }, optimizer: { move } };
        const problem = {
          ...halfBeam(columns, rows),
          ...rest,
          ...settings,
          stop: { maxIterations: 25 },
        };
        await expectPlainAnswer(problem, beamSupports(columns), [[[0, rows, 0, -1]]]);
      }),
      20,
    );
  });

  test.each(['sensitivity', 'density'])(
    'oblong cells, load cases and kept cells, %s filter',
    { tags: ['slow'] },
    async (type) => {
      await expectPlainAnswer(
        { ...keptAndOblong, filter: { type, radius: 2.6 } },
        (i) => (i === 0 ? [0, 1] : []),
        [
          [
            [17, 11, 0, -1],
            [18, 11, 0, -2],
            [19, 11, 0, -1],
          ],
          [
            [19, 0, 3, 1],
            [19, 1, 3, 1],
          ],
        ],
        (i, j) => (Math.hypot(2 * i - 14, j - 5) <= 3.2 ? 0 : i >= 16 && j === 10 ? 1 : undefined),
      );
    },
  );
});

describe.each([
  ['sensitivity', 216.813663],
  ['density', 233.7145728],
])('the classic beam with a %s filter is the same', (type, expected) => {
  const filter = { type, radius: 2.4 };
  async function expectRescaled(problem, unit) {
    const { objective, metrics, status } = await optimize(problem);
    expect(status).toBe('converged');
    expectRelative(objective / unit, expected, 1e-6);
    expect(metrics.volume).toBeCloseTo(0.5, 3);
  }

  test('on its end', { tags: ['slow'] }, () =>
    expectRescaled(
      {
        domain: { cells: [20, 60] },
        supports: [
          { at: box(0, 0, 20, 0), fix: ['y'] },
          { at: point(20, 60), fix: ['x'] },
        ],
        loads: [{ at: point(0, 0), force: [1, 0] }],
        filter,
      },
      1,
    ),
  );

  test('in SI units', { tags: ['slow'] }, () =>
    expectRescaled(
      {
        ...halfBeam(0.6, 0.2),
        domain: { cells: [60, 20], size: [0.6, 0.2], thickness: 0.01 },
        material: { young: 210e9 },
        loads: [{ at: point(0, 0.2), force: [0, -5000] }],
        filter: { type, radius: 0.024 },
      },
      5000 ** 2 / (210e9 * 0.01),
    ),
  );

  test('with a compliance of 1e15', { tags: ['slow'] }, () =>
    expectRescaled({ ...halfBeam(60, 20), material: { young: 2.17e-13 }, filter }, 1 / 2.17e-13),
  );
});
