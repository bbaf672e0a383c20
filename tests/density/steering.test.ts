import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, presets } from '../../src/index.ts';

const cantilever = withChanges(presets.cantilever, {
  'domain.cells': [80, 40],
  'loads.0.at.point': [120, 0],
});

/** The end of a run that converges at each edit in turn, over the end of a fresh run of the last. */
async function steeredOverFresh(problem, ...edits) {
  let start;
  for (const edit of edits) start = await optimize(withChanges(problem, edit), { start });
  expect(start.metrics.volume).toBeCloseTo(start.problem.volumeFraction, 2);
  return start.objective / (await optimize(start.problem)).objective;
}

test.each([
  ['OC', {}],
  ['the density filter', { 'filter.type': 'density', 'stop.maxIterations': 150 }],
  ['MMA', { 'optimizer.type': 'mma', 'stop.maxIterations': 150 }],
])(
  'with %s, a load moved into the void is picked up again',
  { tags: ['full'] },
  async (_, settings) => {
    const problem = withChanges(cantilever, settings);
    expect(await steeredOverFresh(problem, {}, { 'loads.0.at.point': [120, 60] })).toBeLessThan(
      1.15,
    );
  },
);

test.each([
  ['mbb', withChanges(presets.mbb, { 'domain.cells': [90, 30] })],
  ['mbb-classic', presets['mbb-classic']],
  ['cantilever', withChanges(presets.cantilever, { 'domain.cells': [80, 40] })],
])('%s follows the volume from 0.15 to 0.8 and back', { tags: ['full'] }, async (_, problem) => {
  const edits = [0.15, 0.8, 0.15].map((volumeFraction) => ({ volumeFraction }));
  expect(await steeredOverFresh(problem, ...edits)).toBeLessThan(1.15);
});
