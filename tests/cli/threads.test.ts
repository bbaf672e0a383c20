// @module-tag slow
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Large enough to be shared out: Cholesky, L U, and multigrid in slabs. */
const SCRIPT = `
import { optimize, presets } from 'topoplay';
for (const [name, cells] of [['mbb'], ['flow-bend', [24, 24]], ['cantilever-3d', [48, 28, 28]]]) {
  const { domain, stop } = presets[name];
  const { history, solver } = await optimize({
    ...presets[name],
    domain: { ...domain, cells: cells ?? domain.cells },
    stop: { ...stop, maxIterations: name === 'mbb' ? 30 : 2 },
  });
  console.log(solver, history.at(-1).objective);
}`;

test('one, two and four threads give the same numbers, to the last bit', { tags: ['full'] }, () => {
  const [one, ...more] = ['1', '2', '4'].map(
    (TOPOPLAY_THREADS) =>
      spawnSync(process.execPath, ['--input-type=module', '--eval', SCRIPT], {
        env: { ...process.env, TOPOPLAY_THREADS },
        encoding: 'utf8',
      }).stdout,
  );
  expect(one).toMatch(/cholesky \d.*\n.*-l\w+ \d.*\nmultigrid-cg \d/);
  expect(more).toEqual([one, one]);
});
