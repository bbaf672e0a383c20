// The stage and the files cut a design at one level, and never into a passive cell.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { lookFor } from '../../src/io/export/png.ts';
import { usualLevelOf } from '../../src/io/export/silhouette.ts';
import { areaAbove, figureOf } from '../../src/geometry/contour.ts';
import { cellShape, placeOf } from '../../src/mesh/grid.ts';
import { volumeOf } from '../../src/geometry/surface.ts';
import { loadPainters } from '../../src/picture/painters.ts';
import { passiveCells } from '../../src/problem/selection.ts';
import { box } from '../../src/problem/shapes.ts';
import { keyOf } from '../../src/picture/legend.ts';
import { paint } from '../../src/picture/paint.ts';
import { rectangleSheet } from '../../src/picture/raster.ts';
import { readStl } from '../support/files.ts';
import { expectRelative, holds } from '../support/numbers.ts';
import { areaOf } from '../support/figures.ts';

await loadPainters(presets['cantilever-3d']);

/** The share of the domain that the stage paints. */
function paintedShare({ material }) {
  const sheets = [rectangleSheet(material, [0, 300, 300, 0])];
  const { data } = paint({ size: [300, 300], ground: [255, 255, 255], sheets, marks: [] });
  const ink = data.reduce((sum, value, k) => sum + (k % 4 === 0 ? 255 - value : 0), 0);
  return ink / (255 - material.texels[0]) / 300 ** 2;
}

/** A result whose free cells have a given density. */
function resultWith(written, densityAt) {
  const problem = parseProblem(written);
  const data = Array.from(passiveCells(problem), (state, cell) =>
    state < 0 ? densityAt(...placeOf(problem.domain.cells, cell)) : state,
  );
  return { problem, fields: { density: { shape: cellShape(problem.domain), data } } };
}

test('the area above a level is that of the outline', () => {
  const values = fc.array(fc.constantFrom(0, 0.1, 0.35, 0.5, 0.8, 1), {
    minLength: 12,
    maxLength: 12,
  });
  const shapes = fc.constantFrom([3, 4], [1, 12], [6, 2]);
  holds(
    fc.property(values, shapes, fc.constantFrom(0.2, 0.5, 0.7), (data, shape, level) => {
      const field = { shape, data };
      expect(areaAbove(field, level)).toBeCloseTo(areaOf(figureOf(field, [1, 1], level)), 12);
    }),
    200,
  );
});

test('thin branches are as large on the stage as in the file', { tags: ['slow'] }, async () => {
  const result = await optimize(presets['heat-classic']);
  const area = result.problem.domain.size[0] * result.problem.domain.size[1];
  const usual = usualLevelOf(result);
  expect(usual).toBeLessThan(0.45);
  for (const level of [undefined, 0.6]) {
    const look = lookFor(result.problem, result.fields, { view: 'outline', level });
    const { volume } = readStl(await encode(result, 'stl', { level }));
    expectRelative(paintedShare(look), volume / area, 0.03);
    expect(keyOf(look, 0).title).toBe(`Outline at a density of ${level ?? usual}`);
  }
  expect(await encode(result, 'svg', { level: usual })).toEqual(await encode(result, 'svg'));
});

test.each([
  ['cantilever-cast', { 'domain.cells': [16, 8, 6], 'stop.maxIterations': 25 }],
  ['cantilever-3d', { 'domain.cells': [14, 8, 6], 'filter.radius': 4, 'stop.maxIterations': 12 }],
])(
  'the body of %s on the stage is the one in the STL',
  { tags: ['slow'] },
  async (name, changes) => {
    const result = await optimize(withChanges(presets[name], changes));
    const { body } = lookFor(result.problem, result.fields, { view: 'outline' });
    expect(body.level).toBe(usualLevelOf(result));
    expectRelative(volumeOf(body), readStl(await encode(result, 'stl')).volume, 1e-5);
  },
);

test.each([undefined, 0.2, 0.8])(
  'a bar between kept voids has its width, at the level %s',
  async (level) => {
    for (const axes of [2, 3]) {
      const within = (from, to) => box(...from.slice(0, axes), ...to.slice(0, axes));
      const keep = [
        { at: within([0, 0, 0], [20, 14, 14]), as: 'void' },
        { at: within([0, 4, 4], [20, 10, 10]), as: 'free' },
        { at: within([0, 4, 4], [12, 10, 10]), as: 'solid' },
      ];
      const domain = { cells: [10, 7, 7].slice(0, axes), size: [20, 14, 14].slice(0, axes) };
      const bar = resultWith({ domain, keep }, (x) => (x < 8 ? 1 : 0.3));
      const { lower, upper, openEdges } = readStl(await encode(bar, 'stl', { level }));
      expect(openEdges).toBe(0);
      for (let axis = 1; axis < axes; axis++) expect([lower[axis], upper[axis]]).toEqual([4, 10]);
    }
  },
);

test.each([0.2, 0.8])(
  'a kept block in empty space has its size, at the level %s',
  async (level) => {
    const block = resultWith(
      { domain: { cells: [9, 9, 9] }, keep: [{ at: box(2, 3, 1, 7, 8, 6), as: 'solid' }] },
      () => 0,
    );
    expect(readStl(await encode(block, 'stl', { level }))).toMatchObject({
      lower: [2, 3, 1],
      upper: [7, 8, 6],
    });
  },
);

test('an even grey is shown whole, and refused as a file', async () => {
  const grey = resultWith({ domain: { cells: [4, 3, 2] } }, () => 0.3);
  expectRelative(volumeOf(lookFor(grey.problem, grey.fields, {}).body), 24, 1e-6);
  await expect(encode(grey, 'stl')).rejects.toThrow('too evenly grey');
});
