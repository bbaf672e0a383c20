import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, presets } from '../../src/index.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { LiveRun } from '../../src/run/live-run.ts';
import { Recording } from '../../src/run/recording.ts';
import { thresholdDesign } from '../../src/run/evaluation/solutions.ts';
import { solveSample } from '../../src/run/samples.ts';
import { expectArraysClose } from '../support/numbers.ts';

await loadEngine('compliance');

const classic = presets['mbb-classic'];

async function until(live, reached) {
  for (;;) {
    const snapshot = await live.next();
    if (reached(snapshot)) return snapshot;
  }
}

const ended = (live, revision) =>
  until(live, (snapshot) => snapshot.revision === revision && snapshot.state !== 'running');

test(
  'of several edits only the newest is solved, from the current design',
  { tags: ['slow'] },
  async () => {
    const live = new LiveRun();
    live.load({ problem: classic, revision: 1, origin: 'uniform' });
    await ended(live, 1);
    live.configure({ paused: true });
    [0.2, 0.7, 0.45].forEach((volumeFraction, k) =>
      live.load({ problem: { ...classic, volumeFraction }, revision: 2 + k }),
    );
    const snapshot = await ended(live, 4);
    expect(snapshot).toMatchObject({ state: 'paused', iteration: 107 });
    // A uniform start at this volume has a compliance of 1381.
    expect(snapshot.objectives[106]).toBeLessThan(450);
    expect(live.result()).toMatchObject({
      steered: true,
      status: 'stopped',
      problem: { volumeFraction: 0.45 },
    });
    live.step();
    expect(await until(live, ({ iteration }) => iteration > 107)).toMatchObject({
      state: 'paused',
      iteration: 108,
    });
  },
);

test(
  'an ill-posed edit keeps the last design, and the run recovers',
  { tags: ['slow'] },
  async () => {
    const live = new LiveRun();
    live.load({ problem: classic, revision: 1, origin: 'uniform' });
    const good = await ended(live, 1);
    live.load({ problem: withChanges(classic, { 'supports.0': undefined }), revision: 2 });
    const blocked = await ended(live, 2);
    expect(blocked).toMatchObject({
      state: 'blocked',
      fault: { path: ['supports'] },
      fields: good.fields,
    });
    live.load({ problem: classic, revision: 3 });
    expect(await ended(live, 3)).toMatchObject({ state: 'converged', fault: undefined });
  },
);

test('replay gives back the design of an earlier iteration', { tags: ['slow'] }, async () => {
  const live = new LiveRun();
  live.load({ problem: classic, revision: 1, origin: 'uniform' });
  await ended(live, 1);
  const fifth = await optimize(withChanges(classic, { 'stop.maxIterations': 5 }));
  expect(live.recall(5).objective).toBe(fifth.objective);
  expectArraysClose(live.recall(5).fields.density.data, fifth.fields.density.data, 1 / 255);
  live.configure({ fields: ['density', 'stress'] });
  expect(live.recall(5).fields.stress.shape).toEqual([20, 60]);
});

test('a recording stays within its memory, spread over the whole run', { tags: ['slow'] }, () => {
  const recording = new Recording(200_000);
  const density = { shape: [20, 60], data: new Float64Array(1200) };
  for (let iteration = 1; iteration <= 5000; iteration++) {
    recording.add({
      iteration,
      problem: classic,
      objective: 1,
      metrics: {},
      fields: { density: () => density },
    });
    expect(recording.bytes).toBeLessThanOrEqual(200_000);
  }
  for (const wanted of [1, 1234, 4900])
    expect(Math.abs(recording.nearest(wanted).iteration - wanted)).toBeLessThan(130);
});

test(
  'a thresholded design is crisp, as heavy as before, and analysed again',
  { tags: ['slow'] },
  () => {
    const grey = solveSample(classic);
    const crisp = thresholdDesign(grey).sample;
    expect(crisp.metrics).toEqual({ volume: 0.5, greyness: 0 });
    expect(crisp.objective).toBeLessThan(0.95 * grey.objective);
    expect(crisp.objective).toBeGreaterThan(0.8 * grey.objective);
  },
);

test(
  'an analysis runs afresh after each edit, and can be replayed',
  { tags: ['slow'] },
  async () => {
    const problem = withChanges(presets['microfluidics-kovasznay'], { 'refinement.levels': 1 });
    const live = new LiveRun();
    live.configure({ fields: ['nodes', 'cells', 'speed'] });
    live.load({ problem, revision: 1, origin: 'uniform' });
    await ended(live, 1);
    live.load({ problem: { ...problem, reynolds: 20 }, revision: 2 });
    await ended(live, 2);
    const fresh = await optimize({ ...problem, reynolds: 20 });
    expect(live.result()).toMatchObject({ steered: false, metrics: fresh.metrics });
    expect(4 * live.recall(1).fields.cells.shape[0]).toBe(fresh.fields.cells.shape[0]);
  },
);
