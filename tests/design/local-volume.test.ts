import { expect, test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { seeded } from '../../src/core/random.ts';
import { localAverage } from '../../src/design/local-volume.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { cellCount } from '../../src/mesh/grid.ts';

test.each([
  [[30, 30], 1, 6, 113],
  [[30, 30], 0.1, 0.6, 113],
  [[10, 10, 10], 1, 2, 33],
])('on %j cells of side %d, a radius of %d weighs %d cells alike', (cells, side, radius, count) => {
  const grid = { cells, size: cells.map((along) => along * side) };
  const spike = new Float64Array(cellCount(grid));
  const middle = cells.reduce((index, along) => index * along + along / 2, 0);
  spike[middle] = 1;
  const { value } = localAverage(new Workspace(), grid, radius)(spike);
  const reached = value.filter((share) => share > 0);
  expect(reached).toHaveLength(count);
  for (const share of reached) expect(share).toBeCloseTo(1 / count, 14);
});

test('the local average keeps a constant, and its pullback is its transpose', () => {
  const average = localAverage(new Workspace(), { cells: [17, 9], size: [17, 13] }, 4.2);
  const random = seeded(1);
  const [x, y] = [0, 1].map(() => new Float64Array(17 * 9).map(() => random()));
  for (const share of average(x.map(() => 0.3)).value) expect(share).toBeCloseTo(0.3, 14);
  const local = average(x);
  expect(dot(local.value, y)).toBeCloseTo(dot(x, local.pullback(y)), 12);
});
