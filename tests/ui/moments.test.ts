import { expect, test } from 'vitest';
import { presets } from '../../src/io/presets.ts';
import { parseProblem } from '../../src/io/problem-file.ts';
import { cellCount } from '../../src/mesh/grid.ts';
import { methods, optimizes } from '../../src/methods/registry.ts';
import { LiveRun } from '../../src/run/live-run.ts';
import { originOf, trimDesigns } from '../../src/ui/state/moments.ts';

const beam = parseProblem({
  domain: { cells: [12, 6] },
  supports: [{ at: { formula: 'x == 0' }, fix: ['x', 'y'] }],
  loads: [{ at: { point: [12, 3] }, force: [0, -1] }],
  stop: { maxIterations: 6 },
});

async function ended(live, order) {
  live.load(order);
  for (;;) {
    const snapshot = await live.next();
    if (snapshot.revision === order.revision && snapshot.state !== 'running') return snapshot;
  }
}

test('undo brings back a steered design with its numbers, its history and its replay', async () => {
  const live = new LiveRun();
  const fresh = await ended(live, { problem: beam, revision: 1, origin: 'uniform' });
  expect(fresh).toMatchObject({ steered: false, since: 1 });
  const problem = { ...beam, volumeFraction: 0.35 };
  const before = await ended(live, { problem, revision: 2 });
  expect(before).toMatchObject({ steered: true, since: 7 });
  const design = { result: live.result(), running: false, since: before.since };
  await ended(live, { problem: { ...beam, volumeFraction: 0.7 }, revision: 3 });

  const after = await ended(live, { problem, revision: 4, origin: originOf(design) });
  expect(after).toEqual({ ...before, revision: 4, stored: 'result', computer: undefined });
  expect(live.film().map(({ iteration }) => iteration)).toEqual(
    design.result.history.map(({ iteration }) => iteration),
  );
});

test('a result from a file comes back with its check', async () => {
  const live = new LiveRun();
  await ended(live, { problem: beam, revision: 1, origin: 'uniform' });
  const result = { ...live.result(), objective: 1 };
  const origin = originOf({ result, running: false, fromFile: true });
  const { fromFile } = await ended(live, { problem: beam, revision: 2, origin });
  expect(fromFile.stored).toBe(1);
  expect(fromFile.analysed).toBeGreaterThan(10);
});

test('an edit right after an undo steers the design that came back', async () => {
  const live = new LiveRun();
  await ended(live, { problem: beam, revision: 1, origin: 'uniform' });
  const origin = originOf({ result: live.result(), running: false });
  live.load({ problem: beam, revision: 2, origin });
  const problem = { ...beam, volumeFraction: 0.3 };
  const { metrics, stored, since } = await ended(live, { problem, revision: 3 });
  expect([stored, since]).toEqual([undefined, 7]);
  expect(metrics.volume).toBeCloseTo(0.3, 2);
});

const left = (steered, seconds, count = 4) => ({
  running: true,
  result: { steered, history: [{ seconds }], fields: { design: { data: new Array(count) } } },
});

test('a run that was under way goes on, unless it was fresh and is soon repeated', () => {
  expect(originOf(left(false, 0.5))).toBe('uniform');
  for (const design of [left(true, 0.5), left(false, 60)])
    expect(originOf(design).start).toEqual({ design: design.result.fields.design, warm: false });
});

test('the furthest designs make room, and the nearest stays whatever its size', () => {
  const passive = (most) => {
    const moments = [0, 1, 2].map(() => ({ design: left(true, 0, 984) }));
    trimDesigns(moments, most);
    return moments.map(({ design }) => design !== undefined);
  };
  expect(passive(2500)).toEqual([true, true, false]);
  expect(passive(10)).toEqual([true, false, false]);
});

// A shell's first iteration takes several seconds.
const smallest = methods.flatMap((method) =>
  Object.keys(method.presets)
    .filter((name) => optimizes(presets[name]) && presets[name].element !== 'shell')
    .sort((a, b) => cellCount(presets[a].domain) - cellCount(presets[b].domain))
    .slice(0, 1),
);

test.for(smallest)('undo brings back a paused design of %s', { tags: ['full'] }, async (name) => {
  const [live, problem] = [new LiveRun(), presets[name]];
  live.configure({ paused: true, fields: ['density', 'design'] });
  const before = await ended(live, { problem, revision: 1, origin: 'uniform' });
  const origin = originOf({ result: live.result(), running: false });
  const after = await ended(live, { problem, revision: 2, origin });
  for (const key of ['fault', 'iteration', 'objectives', 'metrics', 'warnings', 'fields'])
    expect(after[key], key).toEqual(before[key]);
});
