import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsIn, edgeLength, edgesOf, outlineOf } from '../../src/mesh/mesh.ts';
import { joined, quadMesh, spaced } from '../../src/mesh/quads.ts';
import { refine } from '../../src/mesh/refine.ts';
import { triangulate } from '../../src/mesh/triangulate.ts';
import { inner, minus, onCircle, unit } from '../../src/mesh/vectors.ts';
import { SQUARES } from '../support/meshes.ts';
import { holds, randomArray } from '../support/numbers.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const areaOf = (corners) =>
  sum(
    corners.map(
      ([x, y], k) =>
        x * corners.at(k + 1 - corners.length)[1] - y * corners.at(k + 1 - corners.length)[0],
    ),
  ) / 2;
const areasOf = (mesh, region?) =>
  cellsIn(mesh, region).map((cell) => areaOf(outlineOf(mesh, cell)));
const lengthOf = (mesh, name) => sum(mesh.boundaries[name].map((edge) => edgeLength(mesh, edge)));

function leastAngle(mesh) {
  const angles = cellsIn(mesh).flatMap((cell) =>
    outlineOf(mesh, cell).map((corner, k, all) =>
      Math.acos(
        inner(unit(minus(all[(k + 1) % 3], corner)), unit(minus(all[(k + 2) % 3], corner))),
      ),
    ),
  );
  return (Math.min(...angles) * 180) / Math.PI;
}

/** No cell is turned over, and an edge with one cell lies on a named line: no node hangs. */
function expectConforming(mesh) {
  expect(Math.min(...areasOf(mesh))).toBeGreaterThan(0);
  const { sides, between } = edgesOf(mesh);
  const named = new Set(
    Object.values(mesh.boundaries)
      .flat()
      .map((edge) => between(...edge)),
  );
  expect(named.has(undefined)).toBe(false);
  expect(sides.filter((cells, edge) => cells.length !== 2 && !named.has(edge))).toEqual([]);
}

test('a masked, graded and mapped grid names its rim and its interfaces', () => {
  const x = joined(spaced(0, 1, 4, 0.25), spaced(1, 3, 5, 4));
  expect((x[9] - x[8]) / (x[5] - x[4])).toBeCloseTo(4, 12);
  const mesh = quadMesh({
    x,
    y: spaced(0, 2, 4),
    region: ([across, up]) => (across > 1 ? 1 : up > 1 ? 0 : undefined),
    boundary: ([across, up]) => (across === 1 && up > 1 ? 'joint' : 'rim'),
    map: ([across, up]) => [2 * across, up],
  });
  expectConforming(mesh);
  expect(sum(areasOf(mesh, 0))).toBeCloseTo(2, 12);
  expect(sum(areasOf(mesh, 1))).toBeCloseTo(8, 12);
  expect(lengthOf(mesh, 'joint')).toBeCloseTo(1, 12);
  expect(lengthOf(mesh, 'rim')).toBeCloseTo(16, 12);
});

test('any star is filled exactly, with a hole and an inclusion', { tags: ['slow'] }, () => {
  holds(
    fc.property(
      fc.integer({ min: 6, max: 20 }),
      fc.nat(),
      fc.integer({ min: 2, max: 9 }),
      (count, seed, fineness) => {
        const star = Array.from(randomArray(count, seed, 1.2, 3), (radius, k) =>
          onCircle([0, 0], radius, (2 * Math.PI * k) / count),
        );
        const [hole, inclusion] = [-0.45, 0.45].map((x) =>
          [0, 2, 4].map((angle) => onCircle([x, 0], 0.4, angle)),
        );
        const mesh = triangulate(
          [
            { corners: star, sides: 'rim' },
            { corners: inclusion, sides: 'joint' },
            { corners: hole, sides: 'hole', hole: true },
          ],
          1 / fineness,
        );
        expectConforming(mesh);
        expect(sum(areasOf(mesh))).toBeCloseTo(areaOf(star) - areaOf(hole), 9);
        expect(sum(areasOf(mesh, 1))).toBeCloseTo(areaOf(inclusion), 9);
      },
    ),
    20,
  );
});

test(
  'refinement keeps the mesh conforming, its lines named and its angles sound',
  { tags: ['slow'] },
  () => {
    holds(
      fc.property(fc.nat(), (seed) => {
        let mesh = SQUARES.unstructured(4);
        const angle = leastAngle(mesh);
        expect(angle).toBeGreaterThan(25);
        for (let level = 0; level < 5; level++) {
          const draws = randomArray(mesh.regions.length, seed + level);
          const chosen = cellsIn(mesh).filter((cell) => draws[cell] < 0.1);
          const { mesh: finer, parents } = refine(mesh, chosen);
          for (const cell of chosen)
            expect(parents.filter((parent) => parent === cell)).toHaveLength(4);
          mesh = finer;
        }
        expectConforming(mesh);
        expect(sum(areasOf(mesh))).toBeCloseTo(1, 12);
        expect(lengthOf(mesh, 'left')).toBeCloseTo(1, 12);
        expect(leastAngle(mesh)).toBeGreaterThanOrEqual(angle / 2);
      }),
      8,
    );
  },
);
