import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { presets } from '../../src/index.ts';
import { LiveRun } from '../../src/run/live-run.ts';

const classic = presets['mbb-classic'];

async function until(live, reached) {
  for (;;) {
    const snapshot = await live.next();
    if (reached(snapshot)) return snapshot;
  }
}

const ended = (live, revision) =>
  until(live, (snapshot) => snapshot.revision === revision && snapshot.state !== 'running');

test('of several edits only the newest is solved, from the current design', async () => {
  const live = new LiveRun();
  live.load(classic, 1, true);
  await ended(live, 1);
  live.setPaused(true);
  [0.2, 0.7, 0.45].forEach((volumeFraction, k) =>
    live.load({ ...classic, volumeFraction }, 2 + k, false),
  );
  const snapshot = await ended(live, 4);
  expect(snapshot).toMatchObject({ state: 'paused', iteration: 107 });
  expect(snapshot.objectives[106]).toBeLessThan(220);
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
});

test('an ill-posed edit keeps the last design, and the run recovers', async () => {
  const live = new LiveRun();
  live.load(classic, 1, true);
  const good = await ended(live, 1);
  live.load(withChanges(classic, { 'supports.0': undefined }), 2, false);
  const blocked = await ended(live, 2);
  expect(blocked).toMatchObject({
    state: 'blocked',
    fault: { path: ['supports'] },
    fields: good.fields,
  });
  live.load(classic, 3, false);
  expect(await ended(live, 3)).toMatchObject({ state: 'converged', fault: undefined });
});
