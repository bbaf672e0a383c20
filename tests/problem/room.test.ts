import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { parseProblem, presets } from '../../src/index.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { requireRoomToFactor } from '../../src/problem/room.ts';

test.each([
  ['reanalysis-cantilever', { 'domain.cells': [2400, 600] }],
  ['corotational-beam', { 'domain.cells': [1500, 1000] }],
  ['corotational-plate', { 'domain.cells': [500, 500] }],
  ['airfoil-cantilever', { 'domain.cells': [2000, 500] }],
  ['positioner-stage', { 'domain.cells': [2000, 1000] }],
  ['phase-field-cantilever', { 'domain.cells': [540, 270], 'time.stepper': 'generalized-alpha' }],
  ['microfluidics-pore', { 'domain.cells': [340, 110] }],
])(
  '%s with %j is refused before it takes any memory',
  { tags: ['slow'] },
  async (name, changes) => {
    const problem = parseProblem(withChanges(presets[name], changes));
    const { run } = await loadEngine(problem.method);
    // With no workspace, any allocation would throw something else.
    expect(() => run(problem, {}).next()).toThrow(
      /no room for \d+ × \d+ cells.*Lower the resolution/,
    );
  },
);

test('a thin grid of as many cells has room', () => {
  expect(() => requireRoomToFactor({ cells: [1000, 1000] }, 2, 4)).toThrow('no room');
  expect(() => requireRoomToFactor({ cells: [100_000, 10] }, 2, 4)).not.toThrow();
});
