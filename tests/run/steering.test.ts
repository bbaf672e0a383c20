import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem } from '../../src/index.ts';
import { LiveRun } from '../../src/run/live-run.ts';
import { missesNewAnchor } from '../../src/io/steering.ts';

const line = (x0, y0, x1, y1) => ({
  box: [
    [x0, y0],
    [x1, y1],
  ],
});
const held = (at, fix = ['x', 'y']) => ({ at, fix });
const feet = [held(line(0, 0, 2, 0)), held(line(30, 0, 32, 0))];

const span = parseProblem({ domain: { cells: [32, 16] }, supports: feet });
/** Solid over the feet alone. */
const posts = () => ({
  shape: [16, 32],
  data: Array.from({ length: 512 }, (_, cell) => Number(cell % 32 < 4 || cell % 32 >= 28)),
});

test.each([
  ['a support added in void', [...feet, held(line(14, 0, 18, 0))], true],
  ['one added under material', [...feet, held(line(0, 4, 0, 6))], false],
  ['one nudged along its material', [held(line(2, 0, 4, 0)), feet[1]], false],
  ['one moved into void', [held(line(8, 0, 10, 0)), feet[1]], true],
  ['one drawn out far into void', [held(line(0, 0, 20, 0)), feet[1]], true],
  ['one taken away', [feet[0]], false],
])('%s: a fresh start is needed, or not', (_, supports, needed) => {
  expect(missesNewAnchor(span, { ...span, supports }, posts)).toBe(needed);
});

test('a support that the design has never used does not restart every edit', () => {
  const before = { ...span, supports: [...feet, held(line(14, 0, 18, 0))] };
  const after = withChanges(before, { 'supports.0.at': line(1, 0, 3, 0) });
  expect(missesNewAnchor(before, after, posts)).toBe(false);
});

const roof = {
  domain: { cells: [32, 16] },
  supports: feet,
  pressures: [line(0, 0, 0, 16), line(0, 16, 32, 16), line(32, 0, 32, 16)].map((at) => ({ at })),
  vents: [{ at: line(6, 0, 26, 0) }],
  volumeFraction: 0.4,
  stop: { maxIterations: 60 },
};
const prop = { 'supports.2': held(line(15, 0, 17, 0)) };

test.each([
  ['darcy', { ...roof, filter: { radius: 1.5 } }, prop],
  ['three-phase', { ...roof, filter: { radius: 1.5 } }, prop],
  ['level-set', roof, prop],
])(
  '%s: steering finds a new support as a fresh run does',
  { tags: ['full'] },
  async (method, keys, edit) => {
    const before = parseProblem({ method, ...keys });
    const after = parseProblem(withChanges(before, edit));
    const live = new LiveRun();
    const ends = [];
    for (const [revision, problem] of [before, after].entries()) {
      live.load({ problem, revision: revision + 1 });
      for (let now; now?.revision !== revision + 1 || now.state === 'running';)
        now = await live.next();
      ends.push(live.result().objective);
    }
    expect(ends[1]).toBeLessThan(0.6 * ends[0]);
    const { objective: fresh } = await optimize(after);
    expect(ends[1]).toBeLessThan(1.1 * fresh);
    const continued = await optimize(after, { start: await optimize(before) });
    expect(continued.objective).toBeLessThan(1.1 * fresh);
  },
);
