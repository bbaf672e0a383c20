import fc from 'fast-check';
import { expect, test } from 'vitest';
import { presets } from '../../src/io/presets.ts';
import { cellCount, cellSize } from '../../src/mesh/grid.ts';
import { resizeDomain } from '../../src/ui/editor/resize-domain.ts';

const aspectOf = ({ domain }) => Math.max(...cellSize(domain)) / Math.min(...cellSize(domain));
const radiusInCells = ({ domain, filter }) => filter.radius / Math.max(...cellSize(domain));

test('a width and then a height that are too large for the old cells give square ones', () => {
  const wide = resizeDomain(presets.cantilever, [900, presets.cantilever.domain.size[1]]);
  const resized = resizeDomain(wide, [900, 500]);
  expect(aspectOf(resized)).toBeCloseTo(1, 12);
  expect(radiusInCells(resized)).toBeCloseTo(radiusInCells(presets.cantilever), 6);
});

test('at any size the cells stay about square, their number workable and the filter as wide in cells', () => {
  const share = fc.double({ min: 0.15, max: 1, noNaN: true });
  const name = fc.constantFrom('mbb', 'heat-sink', 'porous-coarse', 'cantilever-3d');
  const power = fc.double({ min: -4, max: 5, noNaN: true });
  fc.assert(
    fc.property(name, power, fc.tuple(share, share, share), (name, power, shares) => {
      const problem = presets[name];
      const size = problem.domain.size.map((_, axis) => shares[axis] * 10 ** power);
      const resized = resizeDomain(problem, size);
      // Four cells along a side may be an eighth too long, and those across it an eighth too short.
      expect(aspectOf(resized)).toBeLessThan(1.3);
      expect(cellCount(resized.domain)).toBeGreaterThan(399);
      expect(cellCount(resized.domain)).toBeLessThan(120_001);
      expect(radiusInCells(resized) / radiusInCells(problem)).toBeGreaterThan(0.85);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('other lengths that span cells are scaled with the filter', () => {
  const problem = presets['porous-coarse'];
  const { domain, localVolume } = resizeDomain(
    problem,
    problem.domain.size.map((side) => side / 1000),
  );
  expect(domain.cells).toEqual(problem.domain.cells);
  expect(localVolume.radius).toBeCloseTo(problem.localVolume.radius / 1000, 12);
});
