// Pictures and models as the shape within which a problem designs.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem } from '../../src/index.ts';
import { formatStl } from '../../src/io/export/stl.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { withModel } from '../../src/io/import/design-space.ts';
import { describeShape, withShape } from '../../src/io/import/shape.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';
import { boxChart, centresOf } from '../../src/geometry/chart.ts';
import { nodePosition } from '../../src/mesh/grid.ts';
import { seenAlong } from '../../src/geometry/rays.ts';
import { extrude, joinSurfaces } from '../../src/geometry/surface.ts';
import { passiveAt } from '../../src/problem/point-selection.ts';
import { passiveCells } from '../../src/problem/selection.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { loadsByCase } from '../../src/problem/structure.ts';
import { expectRelative, holds } from '../support/numbers.ts';

const freeShare = (problem) => {
  const passive = passiveCells(problem);
  return passive.filter((state) => state !== 0).length / passive.length;
};
const modelOf = (surface) => readContents(formatStl(surface)).model;
const blank = (cells, size, rest = {}) => parseProblem({ domain: { cells, size }, ...rest });

function prism(points, depth) {
  const loop = [...points.keys()];
  return extrude({ points, patches: [loop], loops: [loop] }, depth);
}

/** A pipe whose two rims are regular polygons. */
function pipe(sides, bore, depth) {
  const rim = (radius) =>
    Array.from({ length: sides }, (_, k) =>
      [Math.cos, Math.sin].map((wave) => radius * wave((2 * Math.PI * k) / sides)),
    );
  const outer = [...Array(sides).keys()];
  const patches = outer.map((k) => [k, (k + 1) % sides, sides + ((k + 1) % sides), sides + k]);
  const loops = [outer, outer.map((k) => sides + k).reverse()];
  const share = (sides / 8) * Math.sin((2 * Math.PI) / sides) * (1 - bore ** 2);
  return { surface: extrude({ points: [...rim(1), ...rim(bore)], patches, loops }, depth), share };
}

function drawing(width, height, dark) {
  const data = Float64Array.from({ length: width * height }, (_, k) =>
    Number(dark(((k % width) + 0.5) / width, (Math.floor(k / width) + 0.5) / height)),
  );
  return { shape: [height, width], data };
}

const ring = drawing(330, 330, (x, y) => Math.abs(Math.hypot(x - 0.5, y - 0.5) - 0.45) < 0.05);
const frame = drawing(330, 330, (x, y) => Math.min(x, y, 1 - x, 1 - y) < 0.1);
const darkShare = ({ data }) => data.reduce((sum, value) => sum + value) / data.length;

describe('the free share is within 2 % of the true one', () => {
  const count = fc.integer({ min: 14, max: 70 });

  test.each(Object.entries({ ring, frame }))(
    'for a %s, on any grid',
    { tags: ['slow'] },
    (_, picture) => {
      holds(
        fc.property(count, count, count, (columns, rows, later) => {
          const shaped = withShape(blank([columns, rows]), picture);
          expectRelative(freeShare(shaped), darkShare(picture), 0.02);
          const refined = withChanges(shaped, { 'domain.cells': [later, later] });
          expectRelative(freeShare(refined), darkShare(picture), 0.02);
        }),
        10,
      );
    },
  );

  test.each([0, 1, 2])('for a pipe along axis %i', { tags: ['full'] }, (axis) => {
    const { surface, share } = pipe(40, 0.82, 2);
    const directions = [0, 1, 2].map((k) => [0, 0, 0].with((k + 5 - axis) % 3, 1));
    const model = modelOf(seenAlong(surface, directions));
    for (const side of [13 + axis, 21 + axis, 31 + axis])
      expectRelative(
        freeShare(withModel(blank([side, side, side], [2, 2, 2]), model).problem),
        share,
        0.02,
      );
  });

  test('for walls that end between the cells', () => {
    const slab = (width, height) =>
      prism(
        [
          [0, 0],
          [width, 0],
          [width, height],
          [0, height],
        ],
        4,
      );
    const angle = modelOf(joinSurfaces([slab(10, 1.37), slab(1.63, 10)]));
    const share = (13.7 + 1.63 * 8.63) / 100;
    expectRelative(
      freeShare(withModel(blank([11, 13, 3], [10, 10, 4]), angle).problem),
      share,
      0.02,
    );
  });
});

test(
  'a symmetric shape gets symmetric cells, and keeps them through a link',
  { tags: ['slow'] },
  () => {
    const { problem } = withModel(blank([30, 30], [2, 2]), modelOf(pipe(32, 0.7, 0.1).surface));
    const passive = [...passiveCells(parseLink(formatLink({ problem })).problem)];
    expect(passive).toEqual([...passiveCells(problem)]);
    expect(passive).toEqual(passive.toReversed());
  },
);

test('splines and polygons, which go by their cells’ centres, keep the same cells', () => {
  const problem = withShape(blank([21, 18]), ring);
  const centres = centresOf(boxChart(problem.domain.size), problem.domain.cells);
  expect(passiveAt(problem, centres)).toEqual(passiveCells(problem));
});

test('a mask that is not marked as a shape still takes every cell that it touches', () => {
  const keep = [
    { name: 'shape', at: { mask: { shape: [2, 4], data: [1, 0, 0, 0, 0, 0, 0, 0] } }, as: 'void' },
  ];
  expect([...passiveCells(blank([2, 1], undefined, { keep }))]).toEqual([0, -1]);
});

test('what was kept solid outlasts a shape, and what was freed does not', () => {
  const keep = [
    { at: box(2, 0, 4, 1), as: 'solid' },
    { at: box(3, 0, 4, 1), as: 'free' },
  ];
  const shaped = withShape(blank([4, 1], undefined, { keep }), {
    shape: [1, 4],
    data: [1, 0, 0, 0],
  });
  expect([...passiveCells(shaped)]).toEqual([-1, 0, 1, 0]);
  expect(describeShape(shaped)).toContain('kept solid outside it stays');
});

test('a grid that breaks a shape says so', () => {
  const dumbbell = drawing(200, 100, (x, y) => Math.abs(x - 0.5) > 0.2 || Math.abs(y - 0.5) < 0.01);
  expect(describeShape(withShape(blank([10, 5]), dumbbell))).toContain('2 pieces');
  expect(describeShape(withShape(blank([200, 100]), dumbbell))).not.toContain('pieces');
});

describe('on a wedge', () => {
  const wedge = modelOf(
    prism(
      [
        [0, 0],
        [30, 0],
        [0, 13],
      ],
      5,
    ),
  );
  const loaded = (at, cells = [24, 11]) =>
    withModel(
      blank(cells, [30, 13], {
        supports: [{ at: box(0, 0, 0, 13), fix: ['x', 'y'] }],
        loads: [{ at, force: [0, -2] }],
        volumeFraction: 0.3,
        stop: { maxIterations: 1 },
      }),
      wedge,
    ).problem;

  test(
    'a load anywhere on the sloping face, its tip too, acts near its place',
    { tags: ['slow'] },
    async () => {
      for (const x of [1, 7.3, 12, 19.4, 26, 28.5, 30]) {
        const place = [x, 13 * (1 - x / 30)];
        const problem = loaded(point(...place));
        const [[{ nodes }]] = loadsByCase(problem);
        const [u, v] = nodePosition(problem.domain, nodes[0]);
        expect(Math.hypot(u - place[0], v - place[1])).toBeLessThan(2.6);
        expect((await optimize(problem)).objective).toBeLessThan(1e5);
      }
    },
  );

  test(
    'a load along the whole face keeps its force, and one far outside is refused',
    { tags: ['slow'] },
    async () => {
      const along = loaded({ formula: 'abs(x / 30 + y / 13 - 1) < 0.1' });
      expect(loadsByCase(along)[0][0].forces.reduce((sum, force) => sum + force)).toBeCloseTo(-2);
      expect((await optimize(along)).objective).toBeLessThan(1e5);
      await expect(optimize(loaded(point(30, 13)))).rejects.toThrow('in kept void');
    },
  );
});

describe('a 2D problem takes a model’s outline', () => {
  const corners = [
    [0, 0],
    [12, 0],
    [12, 2],
    [0, 6],
  ];
  const face = {
    points: Float32Array.from(corners.flatMap((corner) => [...corner, 7])),
    triangles: Uint32Array.of(0, 1, 2, 0, 2, 3),
  };
  const upright = [
    [1, 0, 0],
    [0, 0, 1],
    [0, 1, 0],
  ];

  test.each([
    ['a flat face', face, 'x and y'],
    ['a long extrusion', prism(corners, 50), 'x and y'],
    ['a plate that stands in x and z', seenAlong(prism(corners, 1), upright), 'x and z'],
  ])('of %s', { tags: ['slow'] }, (_, surface, plane) => {
    const { problem, note } = withModel(blank([20, 10]), modelOf(surface));
    expect(problem.domain).toMatchObject({ size: [12, 6], cells: [20, 10] });
    expect(note).toContain(plane);
    expectRelative(freeShare(problem), 2 / 3, 0.02);
    expect([19, 180, 199].map((cell) => passiveCells(problem)[cell])).toEqual([-1, -1, 0]);
  });

  test('and a 3D problem refuses a face', () => {
    expect(() => withModel(blank([4, 4, 4]), modelOf(face))).toThrow('on a 2D problem');
  });
});

describe('a box', () => {
  const { points, triangles } = prism(
    [
      [0, 0],
      [40, 0],
      [40, 9],
      [0, 9],
    ],
    2,
  );
  const without = (...walls) => {
    const facets = Array.from({ length: 12 }, (_, k) => [...triangles.subarray(3 * k, 3 * k + 3)]);
    const onWall = (facet) =>
      walls.some(([axis, value]) => facet.every((corner) => points[3 * corner + axis] === value));
    return { points, triangles: Uint32Array.from(facets.filter((facet) => !onWall(facet)).flat()) };
  };

  test.each([
    [[[0, 0]]],
    [[[1, 9]]],
    [[[2, 2]]],
    [
      [
        [1, 0],
        [1, 9],
      ],
    ],
  ])('without the walls %j is not closed', (walls) => {
    expect(() => modelOf(without(...walls))).toThrow('not closed');
  });

  test('that is cut short is told as that, whatever its header says', () => {
    const bytes = Buffer.from(formatStl(without()));
    bytes.write('Written by some other program'.padEnd(80, '#'));
    expect(readContents(bytes).model.size).toEqual([40, 9, 2]);
    for (const end of [134, 333, 683])
      expect(() => readContents(bytes.subarray(0, end))).toThrow('cut short or damaged');
  });
});
