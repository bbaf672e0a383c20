import { expect, test, vi } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, presets } from '../../src/index.ts';
import { expectRelative } from '../support/numbers.ts';

const classic = presets['mbb-classic'];
const limited = (maxIterations, changes = {}) =>
  withChanges(classic, { 'stop.maxIterations': maxIterations, ...changes });

test('the result has the documented form', { tags: ['slow'] }, async () => {
  const result = await optimize(classic);
  expect(result).toMatchObject({
    version: 1,
    generator: expect.stringMatching(/^topoplay \d/),
    problem: classic,
    status: 'converged',
    iterations: 106,
    backend: 'cpu',
    solver: 'multifrontal-cholesky',
    steered: false,
    fields: { density: { shape: [20, 60] }, design: { shape: [20, 60] } },
  });
  expect(result.metrics.volume).toBeCloseTo(0.4998668996, 8);
  expect(result.metrics.greyness).toBeCloseTo(0.2648121588, 8);
  expect(Object.keys(result.history[0])).toEqual([
    'iteration',
    'objective',
    'volume',
    'change',
    'seconds',
  ]);
});

test('a signal stops the run, and frames keep their own fields', async () => {
  const controller = new AbortController();
  const densities = [];
  const onFrame = ({ iteration, fields }) => {
    densities.push(fields.density.data);
    if (iteration === 3) controller.abort();
  };
  const result = await optimize(classic, { signal: controller.signal, onFrame });
  expect(result).toMatchObject({ status: 'stopped', iterations: 3 });
  expect(densities[2]).toEqual(result.fields.density.data);
  expect(densities[0]).not.toEqual(densities[2]);
});

test('a timer can stop the run', async () => {
  const endless = limited(1e5, { 'stop.change': 0 });
  expect((await optimize(endless, { signal: AbortSignal.timeout(50) })).status).toBe('stopped');
});

test('a start resumes exactly, or on another mesh', { tags: ['slow'] }, async () => {
  const start = await optimize(limited(20));
  const resumed = await optimize(classic, { start });
  expect(resumed).toMatchObject({ steered: true, iterations: 86 });
  expectRelative(resumed.objective, 216.813663, 1e-8);
  const finer = await optimize(limited(1, { 'domain.cells': [90, 30] }), { start });
  expectRelative(finer.objective, start.objective, 0.1);
  await expect(optimize(classic, { start: classic })).rejects.toThrow('holds no design');
});

test('runs side by side do not disturb one another', { tags: ['slow'] }, async () => {
  const problems = [
    limited(15),
    limited(15, { volumeFraction: 0.3 }),
    limited(9, { 'domain.cells': [33, 11] }),
  ];
  const together = await Promise.all(problems.map((problem) => optimize(problem)));
  for (const [index, problem] of problems.entries()) {
    expect(together[index].fields).toEqual((await optimize(problem)).fields);
  }
});

test('an async onFrame is waited for, and its failure is the run’s', async () => {
  const sizes = [];
  async function onFrame(frame) {
    await new Promise((done) => setTimeout(done));
    if (sizes.push(frame.fields.density.data.length) === 2) throw new Error('The disk is full.');
  }
  await expect(optimize(limited(5), { onFrame })).rejects.toThrow('The disk is full.');
  expect(sizes).toEqual([1200, 1200]);
});

test('a misspelt option is named', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  const { warnings } = await optimize(limited(1), { onframe: () => undefined });
  expect(warnings).toEqual([expect.stringContaining('Did you mean "onFrame"?')]);
  expect(warn.mock.calls).toEqual([warnings]);
  warn.mockRestore();
});
