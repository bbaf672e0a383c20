import fc from 'fast-check';
import { expect, test } from 'vitest';
import { presetNamed } from '../../src/io/presets.ts';
import { goalOf } from '../../src/methods/registry.ts';
import { captionOf } from '../../src/ui/viewport/captions.ts';
import { clearestCorner, cornerAt, coverOf } from '../../src/ui/viewport/clearance.ts';

const STAGE = [400, 300];
const obstacle = (x, y, width, height, weight = 1) => ({
  bounds: [
    [x, y],
    [x + width, y + height],
  ],
  weight,
});

test('a label stays on the stage, and off an obstacle that leaves it room', () => {
  const place = fc.tuple(fc.integer({ min: -50, max: 450 }), fc.integer({ min: -50, max: 350 }));
  fc.assert(
    fc.property(place, place, (wanted, [x, y]) => {
      const size = [120, 40];
      const [left, top] = clearestCorner(cornerAt(wanted, [0.5, 0.5], size, STAGE), size, STAGE, [
        obstacle(x, y, 100, 100),
      ]);
      expect(left >= 0 && top >= 0 && left + 120 <= 400 && top + 40 <= 300).toBe(true);
      expect(left >= x + 100 || left + 120 <= x || top >= y + 100 || top + 40 <= y).toBe(true);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('with no free place, it covers the design and not a load', () => {
  const load = obstacle(150, 100, 100, 100);
  const [x, y] = clearestCorner([140, 120], [120, 40], STAGE, [
    load,
    obstacle(0, 0, 400, 300, 0.01),
  ]);
  expect(
    coverOf(
      [
        [x, y],
        [x + 120, y + 40],
      ],
      [load],
    ),
  ).toBe(0);
});

test('captions give the same numbers of a design for the sum and of one for the worst', () => {
  const worst = presetNamed('two-loads-worst');
  const metrics = { compliance1: 30, compliance2: 12 };
  const caption = (problem, objective) =>
    captionOf('Now', goalOf(problem), objective, metrics).replaceAll('\u00a0', ' ');
  expect(caption(worst, 30)).toBe('Now · compliances\ncase 1: 30 · case 2: 12\nsum 42 · worst 30');
  expect(caption({ ...worst, loadCases: 'sum' }, 42)).toBe(caption(worst, 30));
  expect(caption(presetNamed('mbb'), 42)).toBe('Now · compliance 42');
});
