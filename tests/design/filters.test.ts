import fc from 'fast-check';
import { test } from 'vitest';
import { densityFilter } from '../../src/design/filters.ts';
import { helmholtzConvolution } from '../../src/design/helmholtz.ts';
import { ramp, simp } from '../../src/design/interpolation.ts';
import { tanhProjection } from '../../src/design/projection.ts';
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

test('the Helmholtz filter damps a cosine by 1 / (1 + R² k²)', () => {
  const grid = { cells: [200, 3], size: [10, 1] };
  const [radius, wavenumber] = [2, (3 * Math.PI) / 10];
  const wave = new Float64Array(600).map((_, e) => Math.cos(wavenumber * ((e % 200) + 0.5) * 0.05));
  const filter = densityFilter(helmholtzConvolution(new Workspace(), grid, radius), 600);
  expectArraysClose(
    filter(wave).value,
    wave.map((value) => value / (1 + (radius ** 2 / 12) * wavenumber ** 2)),
    1e-3,
  );
});

test('the projection keeps 0, η = ½ and 1, and RAMP meets SIMP at ½', () => {
  const points = Float64Array.of(0, 0.5, 1);
  expectArraysClose(tanhProjection(3, 8, 0.5)(points).value, points, 1e-15);
  expectArraysClose(ramp(3, 2.7, 1e-3)(points).value, simp(3, 2.7, 1e-3)(points).value, 1e-15);
});
