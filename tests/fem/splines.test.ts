import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SplineAxis } from '../../src/fem/elements/spline-axis.ts';
import { SplinePatch } from '../../src/fem/elements/spline-patch.ts';
import { parseProblem } from '../../src/index.ts';
import { ARC } from '../../src/geometry/chart.ts';
import { patchNodes } from '../../src/problem/patch-conditions.ts';
import { box, circle, point } from '../../src/problem/shapes.ts';
import { TabulatedElasticity } from '../../src/physics/tabulated-elasticity.ts';
import { expectArraysClose, holds } from '../support/numbers.ts';
import { conditionsOf } from '../../src/problem/conditions.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const place = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));

test('the functions add up to 1, and their derivatives are true', () =>
  holds(
    fc.property(
      fc.integer({ min: 2, max: 3 }),
      fc.integer({ min: 1, max: 7 }),
      place,
      (degree, spans, t) => {
        const axis = new SplineAxis(degree, spans, ARC.weight);
        const shapes = axis.shapesAt(t);
        expectArraysClose(shapes.map(sum), [1, 0, 0], 1e-11);
        const [before, after] = [-1e-6, 1e-6].map((step) =>
          axis.shapesAt(t + step, axis.spanOf(t)),
        );
        for (const order of [0, 1])
          expectArraysClose(
            after[order].map((value, k) => (value - before[order][k]) / 2e-6),
            shapes[order + 1],
            1e-7,
          );
      },
    ),
  ));

test('an inner quadratic span has ⅛, ¾ and ⅛ in its middle', () =>
  expectArraysClose(new SplineAxis(2, 5).shapesAt(0.5)[0], [1 / 8, 3 / 4, 1 / 8], 1e-15));

test.each([2, 3])('at degree %d the control net draws the ring exactly', (degree) => {
  const patch = new SplinePatch({ cells: [5, 3], size: [2, 2] }, degree, 0.5);
  holds(
    fc.property(place, place, (around, out) => {
      const { nodes, values } = patch.shapesAt([around, out]);
      const at = [0, 1].map((axis) =>
        sum(values.map((value, a) => value * patch.net[nodes[a]][axis])),
      );
      expect(Math.hypot(...at)).toBeCloseTo(1 + out, 13);
      expectArraysClose([...patch.chart.inverse(at), 1], [around, out, 1], 1e-12);
    }),
  );
});

const PATCHES = [
  ['a rectangle of degree 1', { cells: [4, 3], size: [2, 3] }, 1],
  ['a rectangle of degree 3', { cells: [8, 3], size: [2, 3] }, 3],
  ['a ring', { cells: [6, 4], size: [2, 2] }, 2, 0.5],
  ['a block', { cells: [3, 2, 2], size: [2, 3, 1] }, 2],
];

test.each(PATCHES)('%s passes the patch test', { tags: ['slow'] }, (_, grid, degree, bore) => {
  const patch = new SplinePatch(grid, degree, bore);
  const dimensions = grid.cells.length;
  const elasticity = new TabulatedElasticity(
    { young: 2.6, poisson: 0.3, plane: 'strain' },
    dimensions,
  );
  // A stretch of 1 along x and a shear of 2, with λ = 1.5 and μ = 1.
  const u = Float64Array.from(
    patch.net.flatMap(([x, y]) => [x + 2 * y, 0, 0].slice(0, dimensions)),
  );
  const forces = new Float64Array(u.length);
  patch.tables().forEach((table, cell) => {
    const rows = [...patch.nodesOf(cell)].flatMap((node) =>
      grid.cells.map((_, axis) => dimensions * node + axis),
    );
    expect(elasticity.energyAt(table, 0, patch.nodesOf(cell), u)).toBeCloseTo(7.5, 10);
    elasticity
      .stiffness(table, 1)
      .forEach(
        (entry, k) =>
          (forces[rows[k % rows.length]] += entry * u[rows[Math.floor(k / rows.length)]]),
      );
  });
  const inner = patch.counts.reduceRight((number, count) => number * count + 1, 0);
  // On a ring the integrands are rational, and Gauss's rule is only nearly exact.
  expect(Math.abs(forces[dimensions * inner])).toBeLessThan(bore ? 1e-6 : 1e-12);
  expect(Math.max(...forces)).toBeGreaterThan(0.1);
});

test('on a ring, the Laplacian knows of the curvature', () => {
  const patch = new SplinePatch({ cells: [6, 4], size: [2, 2] }, 2, 0.5);
  // r² is a quadratic across the ring.
  const squares = patch.axes[1].coefficientsOf([1, 2, 1]);
  patch.tables().forEach(({ laplacians }, cell) => {
    const nodes = [...patch.nodesOf(cell)];
    expect(sum(nodes.map((node, a) => laplacians[a] * squares[Math.floor(node / 8)]))).toBeCloseTo(
      4,
      9,
    );
  });
});

test.each([
  ['a point', undefined, point(1.3, 0.77), [1.3, 0.77]],
  ['a line that cuts spans', undefined, box(2, 0.37, 2, 1.11), [2, 0.74]],
  ['a block', undefined, box(0.3, 0.2, 1.1, 1.5), [0.7, 0.85]],
  ['a point of a ring', 0.5, point(1.1, 0.9), [1.1, 0.9]],
  ['the bore of a ring', 0.5, circle(0, 0, 1), [2 / Math.PI, 2 / Math.PI]],
])('a load on %s has its force and its moment', (_, bore, at, centre) => {
  const domain = { cells: [5, 4], size: [2, 2] };
  const supports = [
    { at: point(0, 2), fix: ['x', 'y'] },
    { at: point(0, 1), fix: ['x'] },
  ];
  const problem = parseProblem({
    method: 'isogeometric',
    domain,
    supports,
    loads: [{ at, force: [0, 3] }],
  });
  const patch = new SplinePatch(domain, 2, bore);
  const { loads } = conditionsOf(problem, patchNodes(problem, patch));
  const moment = (weight) =>
    sum(patch.net.map((control, node) => weight(control) * loads[0][2 * node + 1]));
  expectArraysClose(
    [moment(() => 1), moment(([x]) => x), moment(([, y]) => y)],
    [3, 3 * centre[0], 3 * centre[1]],
    1e-7,
  );
});
