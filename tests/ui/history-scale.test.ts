import { expect, test } from 'vitest';
import { pinnedInSight, valuesInSight } from '../../src/ui/dock/history-scale.ts';

test('a fresh run is shown whole', () => {
  expect(valuesInSight([9000, 40, 2], 0, false)).toEqual([9000, 40, 2]);
});

test('a steered run is scaled to its present problem, without the spike of the edit', () => {
  const earlier = [2e-4, 1e-4, 5e6, -300, 260];
  expect(valuesInSight([...earlier, 3e7, 900, 210, 200], 5, true)).toEqual([260, 900, 210, 200]);
});

test('an objective that changes sign stays in sight', () => {
  expect(valuesInSight([7, -0.1, 0.5, 2], 1, true)).toEqual([-0.1, 0.5, 2]);
});

test('a pinned run’s spikes do not set the scale', () => {
  expect(pinnedInSight([1e-3, 4e8, 700, 150])).toEqual([700, 150]);
});
