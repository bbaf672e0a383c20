import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { stagesOf } from '../../src/density/stages.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { expectRelative } from '../support/numbers.ts';

const classic = (changes) => parseProblem(withChanges(presets['mbb-classic'], changes));
const projected = { 'filter.type': 'density', 'projection.type': 'tanh' };

/** Blocks of four cells in which only opposite corners are solid. */
function checkers({ fields: { density } }) {
  const solid = (cell) => density.data[cell] > 0.5;
  return density.data.filter(
    (_, a) =>
      a % 60 < 59 &&
      a < 1140 &&
      solid(a) === solid(a + 61) &&
      solid(a + 1) === solid(a + 60) &&
      solid(a) !== solid(a + 1),
  ).length;
}

test('checkerboards form without a filter, and not with one', { tags: ['slow'] }, async () => {
  expect(checkers(await optimize(classic({ 'filter.type': 'none' })))).toBeGreaterThan(50);
  expect(checkers(await optimize(classic({})))).toBe(0);
});

test.each(['oc', 'mma'])(
  'projection with %s ends crisp, stiffer and on its volume',
  { tags: ['slow'] },
  async (type) => {
    const { status, objective, metrics } = await optimize(
      classic({ ...projected, 'optimizer.type': type }),
    );
    expect(status).toBe('converged');
    expect(metrics).toMatchObject({ beta: 16, volume: expect.closeTo(0.5, 2) });
    expect(metrics.greyness).toBeLessThan(0.06);
    expect(objective).toBeLessThan(200);
  },
);

test.each([{ 'optimizer.type': 'mma' }, { 'continuation.penalty': true }])(
  '%j finds about the classic optimum',
  { tags: ['slow'] },
  async (changes) => {
    const { objective, metrics } = await optimize(classic(changes));
    expectRelative(objective, 216.8, 0.04);
    expect(metrics.volume).toBeCloseTo(0.5, 2);
  },
);

test(
  'RAMP starts as SIMP does at one half, and a higher penalty clears its grey',
  { tags: ['slow'] },
  async () => {
    const [mild, strong] = await Promise.all(
      [3, 4].map((penalty) => optimize(classic({ interpolation: 'ramp', penalty }))),
    );
    expectRelative(mild.history[0].objective, 1007.022101, 1e-8);
    expect(strong.metrics.greyness).toBeLessThan(mild.metrics.greyness);
    expect(strong.metrics.volume).toBeCloseTo(0.5, 2);
  },
);

test('MMA takes the same steps in any units', { tags: ['slow'] }, async () => {
  const run = (young) =>
    optimize(
      classic({ 'optimizer.type': 'mma', 'material.young': young, 'stop.maxIterations': 20 }),
    );
  expectRelative((await run(2e11)).objective * 2e11, (await run(1)).objective, 1e-6);
});

test('continuation raises the penalty first, and then β', () => {
  const stages = stagesOf(
    classic({ ...projected, penalty: 2.2, 'projection.beta': 5, 'continuation.penalty': true }),
  );
  expect(stages.map(({ penalty, beta }) => [penalty, beta])).toEqual([
    [1, 1],
    [1.5, 1],
    [2, 1],
    [2.2, 1],
    [2.2, 2],
    [2.2, 4],
    [2.2, 5],
  ]);
});

test('a patchy start repeats for its seed', async () => {
  const first = async (seed) =>
    (await optimize(classic({ initial: { noise: 0.5, seed }, 'stop.maxIterations': 1 }))).objective;
  expect(await first(1)).toBe(await first(1));
  expect(await first(1)).not.toBe(await first(2));
});

test('a small move limit does not pass for convergence', async () => {
  const { status } = await optimize(classic({ 'optimizer.move': 0.005, 'stop.maxIterations': 5 }));
  expect(status).toBe('max-iterations');
});
