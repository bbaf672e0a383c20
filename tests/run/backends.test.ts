import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, presets } from '../../src/index.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { BackendChooser, objectionTo } from '../../src/run/backends.ts';

await loadEngine('compliance');

const problem = withChanges(presets['mbb-classic'], { backend: 'auto', 'stop.maxIterations': 3 });

/** Its sweeps are the CPU's own, and its sensitivities are wrong. */
const faulty = (software) => ({
  device: { name: 'A stand-in', software },
  setDensity() {},
  smootherFor: (level) => level,
  products: ({ cells }) => new Float64Array(cells[0] * cells[1]).fill(1),
});

test.each([
  [faulty(true), 'runs in software'],
  [faulty(false), 'numbers differ'],
  ['there is none', 'there is none'],
])('auto keeps to the CPU, and says why (%#)', (offer, reason) => {
  expect(Object.assign(new BackendChooser(), { offer }).choose(problem)).toEqual({
    reason: expect.stringContaining(reason),
  });
});

test('auto takes a GPU that agrees only if it is faster', () => {
  const verdict = (gpu) => objectionTo({ seconds: { cpu: 1, gpu }, difference: 1e-7 });
  expect([verdict(0.5), verdict(2)]).toEqual([undefined, 'the CPU measured faster']);
});

test('a script that asks for the GPU gets the CPU, and is told', async () => {
  const { backend, warnings } = await optimize({ ...problem, backend: 'gpu' });
  expect([backend, warnings]).toEqual(['cpu', [expect.stringContaining('in place of the GPU')]]);
});
