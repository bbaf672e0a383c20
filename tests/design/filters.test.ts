import fc from 'fast-check';
import { test } from 'vitest';
import { densityFilter } from '../../src/design/filters.ts';
import { coneConvolution } from '../../src/design/stencil.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { expectArraysClose, holds, randomArray } from '../support/numbers.ts';

test('the stencil equals the sum over all pairs, for any grid and radius', () => {
  const side = fc.integer({ min: 1, max: 19 });
  holds(
    fc.property(side, side, fc.integer({ min: 1, max: 300 }), (columns, rows, tenths) => {
      const radius = tenths / 10;
      const design = randomArray(columns * rows, tenths);
      const centres = Array.from(design, (_, e) => [
        1.3 * (e % columns),
        0.8 * Math.floor(e / columns),
      ]);
      const expected = centres.map(([x, y]) => {
        const weights = centres.map(([a, b]) => Math.max(0, radius - Math.hypot(x - a, y - b)));
        return (
          weights.reduce((sum, w, e) => sum + w * design[e], 0) /
          weights.reduce((sum, w) => sum + w)
        );
      });
      const grid = { cells: [columns, rows], size: [1.3 * columns, 0.8 * rows] };
      const filter = densityFilter(coneConvolution(new Workspace(), grid, radius), design.length);
      expectArraysClose(filter(design).value, expected, 1e-13);
    }),
  );
});
