import fc from 'fast-check';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { encode, optimize, presets } from '../../src/index.ts';
import { formatStl } from '../../src/io/export/stl.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { withModel } from '../../src/io/import/design-space.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';
import { placeOf } from '../../src/mesh/grid.ts';
import { isosurfaceOf, volumeAbove, voxelsOf } from '../../src/geometry/isosurface.ts';
import { joinSurfaces, volumeOf } from '../../src/geometry/surface.ts';
import { voxelize } from '../../src/geometry/voxelize.ts';
import { passiveCells } from '../../src/problem/selection.ts';
import { npy, readStl } from '../support/files.ts';
import { expectRelative, holds } from '../support/numbers.ts';

const small = withChanges(presets['cantilever-3d'], {
  'domain.cells': [14, 8, 6],
  'filter.radius': 4,
  volumeFraction: 0.3,
  'stop.maxIterations': 20,
});
const result = await optimize(small);
const { density } = result.fields;

test('any field has a closed surface that faces outwards', { tags: ['slow'] }, () => {
  const values = fc.array(fc.constantFrom(0, 0.2, 0.5, 0.9, 1), { minLength: 36, maxLength: 36 });
  holds(
    fc.property(values, fc.constantFrom([3, 3, 4], [1, 6, 6], [9, 2, 2]), (data, shape) => {
      const surface = joinSurfaces(isosurfaceOf({ shape, data }, [3, 2, 1.7], 0.5));
      const solid = readStl(formatStl(surface));
      expect(solid).toMatchObject({ openEdges: 0, wrongNormals: 0 });
      expect(solid.volume).toBeCloseTo(volumeOf(surface), 4);
      expect(solid.volume).toBeCloseTo(10.2 * volumeAbove({ shape, data }, [3, 2, 1.7], 0.5), 4);
      expect(solid.volume).toBeGreaterThanOrEqual(0);
    }),
    60,
  );
});

test('a cone cut at a level is a smooth ball', () => {
  const data = Array.from(
    { length: 8000 },
    (_, cell) => 1 - Math.hypot(...placeOf([20, 20, 20], cell).map((place) => place - 9.5)) / 16,
  );
  const [skin] = isosurfaceOf({ shape: [20, 20, 20], data }, [20, 20, 20], 0.5);
  expectRelative(volumeOf(skin), (4 / 3) * Math.PI * 8 ** 3, 0.01);
});

test('the STL is closed, to scale, and has the design’s volume', { tags: ['slow'] }, async () => {
  const solid = readStl(await encode(result, 'stl'));
  expect(solid).toMatchObject({
    openEdges: 0,
    wrongNormals: 0,
    lower: [0, 0, 0],
    upper: [40, 20, 20],
  });
  expectRelative(solid.volume, result.metrics.volume * 16_000, 0.011);
});

test('NPY, JSON, a picture and a link come back whole', { tags: ['slow'] }, async () => {
  const { field } = readContents(await encode(result, 'npy'));
  expect({ shape: field.shape, data: [...field.data] }).toEqual({
    shape: [6, 8, 14],
    data: density.data,
  });
  expect(readContents(await encode(result, 'json')).result).toEqual(result);
  expect(readContents(await encode(result, 'png', { width: 60 })).problem).toEqual(result.problem);
  expect(parseLink(formatLink(result)).problem).toEqual(result.problem);
  const byFirstIndex = Float64Array.from(density.data, (_, k) => {
    const [z, y, x] = placeOf([6, 8, 14], k);
    return density.data[(z * 8 + y) * 14 + x];
  });
  expect([...readContents(npy('<f8', [6, 8, 14], byFirstIndex, true)).field.data]).toEqual(
    density.data,
  );
  await expect(encode(result, 'svg')).rejects.toThrow('only a plane');
  await expect(optimize(presets.mbb, { start: result })).rejects.toThrow('The field is 3D');
});

test('VTK has boxes, and a displacement that does the compliance’s work', async () => {
  const xml = new TextDecoder().decode(await encode(result, 'vti'));
  expect(xml).toContain('WholeExtent="0 14 0 8 0 6"');
  const bytes = Buffer.from(/Name="displacement"[^>]*>([^<]*)/.exec(xml)[1], 'base64');
  const sags = [0, 1, 2, 3, 4, 5, 6].map((z) =>
    bytes.readDoubleLE(4 + 8 * (3 * (z * 15 * 9 + 14) + 1)),
  );
  expectRelative(
    -sags.reduce((sum, sag, z) => sum + sag / (z % 6 ? 6 : 12), 0),
    result.objective,
    0.02,
  );
});

test(
  'seen from the front, a picture is the right way up; a section shows the inside',
  { tags: ['slow'] },
  async () => {
    const data = density.data.map((_, cell) =>
      Number(cell % 14 < 7 && placeOf([14, 8, 6], cell)[1] < 4),
    );
    const corner = { ...result, fields: { density: { ...density, data } } };
    const redAt = async (x, y, options) =>
      decode(await encode(corner, 'png', { width: 100, orbit: [0, 0], ...options })).data[
        4 * (100 * y + x)
      ];
    const [lowerLeft, upperLeft, lowerRight] = [
      await redAt(30, 40),
      await redAt(30, 20),
      await redAt(70, 40),
    ];
    expect([lowerLeft < 160, upperLeft, lowerRight]).toEqual([true, 0xf6, 0xf6]);
    expect(await redAt(30, 40, { section: { axis: 'z', share: 0.5 } })).toBeGreaterThan(
      lowerLeft + 40,
    );
  },
);

/** Stairs that no turn or mirror maps onto themselves, far from the origin. */
const stairs = {
  shape: [2, 3, 4],
  data: Array.from({ length: 24 }, (_, cell) =>
    Number(placeOf([4, 3, 2], cell).reduce((a, b) => a + b) < 4),
  ),
};
const model = voxelsOf(stairs, [80, 30, 10], 0.5);
const moved = { ...model, points: model.points.map((value) => value - 100) };
const asText = ({ points, triangles }) => {
  const vertex = (point) =>
    `   vertex ${[...points.subarray(3 * point, 3 * point + 3)].map((value) => value.toExponential()).join(' ')}`;
  const facets = Array.from({ length: triangles.length / 3 }, (_, k) => [
    'facet normal 0 0 0',
    'outer loop',
    ...[...triangles.subarray(3 * k, 3 * k + 3)].map(vertex),
    'endloop',
    'endfacet',
  ]);
  return Buffer.from(['solid stairs', ...facets.flat(), 'endsolid stairs'].join('\r\n'));
};

test.each([
  ['binary', formatStl(moved)],
  [
    'binary that begins with "solid"',
    Buffer.concat([Buffer.from('solid'), formatStl(moved).subarray(5)]),
  ],
  ['text', asText(moved)],
  ['inside out', formatStl({ ...moved, triangles: moved.triangles.toReversed() })],
  ['of overlapping parts', formatStl(joinSurfaces([moved, moved]))],
])(
  'an STL (%s) becomes the design space, on its axes and at its scale',
  { tags: ['slow'] },
  (_, bytes) => {
    const read = readContents(bytes).model;
    expect([...voxelize(read.surface, { cells: [4, 3, 2], size: read.size }).data]).toEqual(
      stairs.data,
    );
    const { problem, note } = withModel(result.problem, read);
    expect(problem.domain).toMatchObject({ size: [80, 30, 10], cells: [24, 9, 3] });
    expect(problem.loads[0].at.box[1]).toEqual([80, 0, 10]);
    expect([passiveCells(problem)[23], passiveCells(problem)[24 * 9 - 1]]).toEqual([-1, 0]);
    expect(note).toContain('(-100, -100, -100) is now the origin');
  },
);

test('an STL that is open or cut short is refused', () => {
  const open = { ...moved, triangles: moved.triangles.subarray(0, -6) };
  expect(() => withModel(result.problem, readContents(formatStl(open)).model)).toThrow(
    'not closed',
  );
  for (const bytes of [formatStl(moved), asText(moved)])
    expect(() => readContents(bytes.subarray(0, 700))).toThrow('cut short');
});
