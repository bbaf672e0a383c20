import { describe, expect, test } from 'vitest';
import { optimize } from '../../src/index.ts';

const line = (x0, y0, x1, y1) => ({
  at: {
    box: [
      [x0, y0],
      [x1, y1],
    ],
  },
});
const [top, floor] = [line(0, 8, 16, 8), line(3, 0, 13, 0)];

const solve = (method, pressures, vents) =>
  optimize({
    method,
    domain: { cells: [16, 8] },
    supports: [line(0, 0, 2, 0), line(14, 0, 16, 0)].map((each) => ({ ...each, fix: ['x', 'y'] })),
    pressures,
    vents,
    stop: { maxIterations: 1 },
  });

describe.each(['darcy', 'level-set', 'three-phase'])('%s', { tags: ['slow'] }, (method) => {
  test('refuses a vent on the pressed edge, beside one that acts', async () => {
    await expect(solve(method, [top], [floor, line(5, 8, 9, 8)])).rejects.toThrow(
      /Vent 2 lies wholly where a pressure is given/,
    );
  });

  test('refuses a pressure that a later one overrides', async () => {
    await expect(
      solve(method, [{ ...line(5, 8, 9, 8), pressure: 3 }, top], [floor]),
    ).rejects.toThrow(/Pressure 1 lies wholly under a later/);
  });

  test('takes two equal pressures that overlap', async () => {
    expect((await solve(method, [line(5, 8, 9, 8), top], [floor])).iterations).toBe(1);
  });
});

test('three-phase refuses a second pressure that has nowhere to stand', async () => {
  await expect(solve('three-phase', [top, line(6, 4, 9, 4)], [floor])).rejects.toThrow(
    /nowhere to stand. Draw pressure 2/,
  );
});
