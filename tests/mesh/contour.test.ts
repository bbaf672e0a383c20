import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatStl } from '../../src/io/export/stl.ts';
import { figureOf, outlinesOf } from '../../src/geometry/contour.ts';
import { extrude } from '../../src/geometry/surface.ts';
import { readStl } from '../support/files.ts';
import { expectRelative } from '../support/numbers.ts';
import { areaOf } from '../support/figures.ts';

test('a full domain is its four corners', () => {
  const figure = figureOf({ shape: [2, 3], data: Array(6).fill(1) }, [6, 1], 0.5);
  expect(outlinesOf(figure)).toEqual([
    [
      [0, 0],
      [6, 0],
      [6, 1],
      [0, 1],
    ],
  ]);
});

test('a cone cut at a level is a disc', () => {
  const data = Array.from(
    { length: 1600 },
    (_, k) => 1 - Math.hypot((k % 40) - 19.5, Math.floor(k / 40) - 19.5) / 30,
  );
  expectRelative(
    areaOf(figureOf({ shape: [40, 40], data }, [40, 40], 0.5)),
    Math.PI * 15 ** 2,
    2e-3,
  );
});

test('any field extrudes to a closed solid of its outline’s volume', { tags: ['slow'] }, () => {
  const values = fc.array(fc.constantFrom(0, 0.2, 0.5, 0.9, 1), { minLength: 24, maxLength: 24 });
  const property = fc.property(values, fc.constantFrom(1, 2, 4, 24), (data, rows) => {
    const figure = figureOf({ shape: [rows, 24 / rows], data }, [3, 2], 0.5);
    const solid = readStl(formatStl(extrude(figure, 0.5)));
    expect(solid).toMatchObject({ openEdges: 0, wrongNormals: 0 });
    expect(solid.volume).toBeCloseTo(0.5 * areaOf(figure), 5);
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});
