import { expect, test } from 'vitest';
import { optimize } from '../../src/run/optimize.ts';

test.for(['linear', 'weakly-nonlinear'])(
  'equal gaps pump exactly nothing in the %s model, and unequal ones do',
  { tags: ['full'] },
  async (model) => {
    const velocity = async (secondGap) => {
      const sizes = { width: 1, gap: 1.5, secondWidth: 3, secondGap };
      const pump = { method: 'ac-pump', layout: 'planar', optimize: 'nothing', model, sizes };
      const domain = { cells: [6, 8] };
      return (await optimize({ ...pump, domain, stop: { maxIterations: 1 } })).metrics.velocity;
    };
    expect(await velocity(1.5)).toBe(0);
    expect(Math.abs(await velocity(1.51))).toBeGreaterThan(1e-7);
  },
);
