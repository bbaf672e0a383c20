import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { cross, inner, plus, times, unit } from '../../src/mesh/vectors.ts';
import { corotationalModel } from '../../src/methods/corotational/model.ts';
import { shellCell } from '../../src/methods/corotational/plate.ts';
import { corotationalQuad } from '../../src/methods/corotational/quad.ts';
import { shellStiffness } from '../../src/methods/corotational/shell-stiffness.ts';
import { kernelOf, TANGENTS } from '../../src/methods/corotational/tangents.ts';
import { cellCorners } from '../../src/mesh/grid.ts';
import { elasticStiffness } from '../../src/physics/elasticity.ts';
import { expectTrueTangent, forceOf, tangentOf } from '../support/kernels.ts';
import { physicsOf } from '../support/large.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  holds,
  randomArray,
} from '../support/numbers.ts';
import { constraintOf, objectiveOf } from '../support/models.ts';

const material = { young: 1, poisson: 0.3, plane: 'stress' };
const domain = { cells: [1, 1], size: [1.3, 0.8], thickness: 0.2 };
const corners = cellCorners(domain);
const stiffness = elasticStiffness(domain.size, 1, material);
const quad = corotationalQuad(corners, stiffness);
const shell = shellCell({ domain, material });
const small = (name, cells, changes = {}) =>
  parseProblem(
    withChanges(presets[`corotational-${name}`], {
      'domain.cells': cells,
      newtonTolerance: 1e-12,
      ...changes,
    }),
  );

/** Rodrigues's formula. */
function turned(point, axis, angle) {
  const along = times(axis, inner(axis, point));
  return plus(
    plus(along, plus(point, along, -1), Math.cos(angle)),
    cross(axis, point),
    Math.sin(angle),
  );
}

test('a rigid motion costs no force, however far it turns', () => {
  const part = fc.double({ min: -3, max: 3, noNaN: true });
  holds(
    fc.property(part, part, part, (angle, a, b) => {
      const motion = (axis) =>
        corners.map(([x, y]) => plus(turned([x, y, 0], axis, angle), [a - x, b - y, 0]));
      const flat = motion([0, 0, 1]).flatMap(([x, y]) => [x, y]);
      const axis = unit([a, b, 0.5]);
      const spatial = motion(axis).flatMap((shift) => [...shift, ...times(axis, angle)]);
      expect(Math.hypot(...forceOf(quad(true), Float64Array.from(flat)))).toBeLessThan(1e-12);
      expect(Math.hypot(...forceOf(shell(true), Float64Array.from(spatial)))).toBeLessThan(1e-12);
    }),
  );
});

test('the consistent tangents are true, and at rest all three are the linear stiffness', () => {
  expectTrueTangent(quad(true), randomArray(8, 1, -0.3, 0.3));
  expectTrueTangent(shell(true), randomArray(24, 2, -0.2, 0.2), 1e-6);
  for (const tangent of Object.keys(TANGENTS)) {
    expectArraysClose(tangentOf(kernelOf(quad, tangent), new Float64Array(8)), stiffness, 1e-13);
    const rest = new Float64Array(24);
    expectArraysClose(
      tangentOf(kernelOf(shell, tangent), rest),
      tangentOf(shell(false), rest),
      1e-6,
    );
  }
});

test('the shell triangle has the energy of any even strain and curvature', () => {
  const triangle = [
    [0, 0],
    [1.2, 0.1],
    [0.3, 0.9],
  ];
  const area = (1.2 * 0.9 - 0.1 * 0.3) / 2;
  const matrix = shellStiffness(triangle, 0.2, material);
  const [a, b, c, d, p, q, r] = randomArray(7, 5, -1, 1);
  // u = a x + b y, v = c x + d y and w = (p x² + q y²) / 2 + r x y.
  const state = Float64Array.from(
    triangle.flatMap(([x, y]) => [
      ...[a * x + b * y, c * x + d * y, (p * x * x + q * y * y) / 2 + r * x * y],
      ...[q * y + r * x, -(p * x + r * y), (c - b) / 2],
    ]),
  );
  const twice = (xx, yy, xy) => (xx * xx + yy * yy + 0.6 * xx * yy + 0.35 * xy * xy) / 0.91;
  const forces = state.map((_, row) => dot(matrix.subarray(18 * row, 18 * row + 18), state));
  expectRelative(
    dot(forces, state),
    area * (0.2 * twice(a, d, b + c) + (0.2 ** 3 / 12) * twice(p, q, 2 * r)),
    1e-12,
  );
});

test('the drilling turns let a cell of shells bend in its plane with little false shear', () => {
  const cell = { cells: [1, 1], size: [1, 1], thickness: 1 };
  const kernel = shellCell({ domain: cell, material: { ...material, poisson: 0 } })(false);
  const matrix = tangentOf(kernel, new Float64Array(24));
  const twiceEnergy = (drills) => {
    // u = −x y and v = x² / 2 about the cell's centre, which turn by x.
    const state = cellCorners(cell).flatMap((corner) => {
      const [x, y] = plus(corner, [-0.5, -0.5]);
      return [-x * y, (x * x) / 2, 0, 0, 0, drills * x];
    });
    return matrix.reduce((sum, entry, k) => sum + entry * state[k % 24] * state[(k / 24) | 0], 0);
  };
  // A beam has 1 / 12, and two triangles of constant strain have 4.5 times that.
  expectRelative(twiceEnergy(0), 4.5 / 12, 0.01);
  expect(twiceEnergy(1)).toBeGreaterThan(1 / 12);
  expect(twiceEnergy(1)).toBeLessThan(twiceEnergy(0) / 2);
});

test.each([
  ['cantilever', [8, 2], {}, 1e-6],
  ['cantilever', [8, 2], { objective: 'work', loadSteps: 3 }, 1e-6],
  ['cantilever', [8, 2], { analysis: 'linear' }, 1e-6],
  ['inverter', [6, 3], { 'supports.1.at.box.0.1': 100, loadFactor: 1000 }, 1e-6],
  ['plate', [3, 3], { loadSteps: 2 }, 1e-5],
])(
  'the %s on %j cells with %j has a true gradient',
  { tags: ['slow'] },
  (name, cells, changes, tolerance) => {
    const { physics } = physicsOf(corotationalModel, small(name, cells, changes));
    const scales = randomArray(cells[0] * cells[1], 3, 0.2, 1);
    expectTrueGradient(objectiveOf(physics, 1), scales, tolerance);
    if (name !== 'inverter') return;
    expectTrueGradient(constraintOf(physics, 0, 1), scales);
  },
);

test('every tangent finds the same state, and the rougher one the rougher gradient', () => {
  const scales = new Float64Array(64).fill(0.5);
  function schemeOf(equilibrium, adjoint = equilibrium) {
    const changes = { tangent: { equilibrium, adjoint }, newtonTolerance: 1e-8 };
    const { model, physics } = physicsOf(corotationalModel, small('cantilever', [16, 4], changes));
    const { value, pullback } = objectiveOf(physics, 1)(scales);
    return { value, gradient: [...pullback(1)], steps: model.analysis.body.counts.newtonSteps };
  }
  const [simple, symmetrized, consistent] = Object.keys(TANGENTS).map((kind) => schemeOf(kind));
  const errorOf = ({ gradient }) =>
    Math.hypot(...plus(gradient, consistent.gradient, -1)) / Math.hypot(...gradient);
  for (const { value } of [simple, symmetrized]) expectRelative(value, consistent.value, 1e-6);
  expect(simple.steps).toBeGreaterThan(consistent.steps);
  expect(errorOf(symmetrized)).toBeLessThan(0.005);
  expect(errorOf(simple)).toBeGreaterThan(0.02);
  expect(errorOf(schemeOf('simple', 'consistent'))).toBeLessThan(1e-5);
});

test('by linear theory, the complementary work is half the compliance', async () => {
  const [end, work] = await Promise.all(
    ['end', 'work'].map((objective) =>
      optimize(
        small('cantilever', [8, 2], { objective, analysis: 'linear', 'stop.maxIterations': 1 }),
      ),
    ),
  );
  expectRelative(work.objective, end.objective / 2, 1e-9);
});

test.each([
  ['cantilever', { inputLimit: 1 }, 'is for a mechanism'],
  ['cantilever', { 'loads.0.force': [0, 0, 1] }, 'has 3 numbers'],
  ['inverter', { objective: 'work' }, 'is for a structure'],
  ['inverter', { element: 'shell' }, 'needs the element "quad"'],
  ['plate', { 'supports.2.fix': ['x'], 'supports.3.fix': ['y'] }, 'Nothing holds the plate up'],
])('the %s with %j is refused', async (name, changes, message) => {
  await expect(async () => optimize(small(name, [4, 4], changes))).rejects.toThrow(message);
});
