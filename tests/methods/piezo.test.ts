import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { PZT_4A, VACUUM } from '../../src/methods/piezo/ceramics.ts';
import { piezoPhysics } from '../../src/methods/piezo/physics.ts';
import { box, point } from '../../src/problem/shapes.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';
import { elasticity } from '../../src/density/elasticity.ts';
import { objectiveOf } from '../support/models.ts';

const small = (changes = {}) =>
  parseProblem(
    withChanges(presets['piezo-polymer'], {
      'domain.cells': [8, 4],
      'cell.resolution': 4,
      'cell.inclusion': 0.5,
      ...changes,
    }),
  );
const physicsOf = (changes) => piezoPhysics(small(changes), { workspace: new Workspace() });
const scales = randomArray(32, 1, 0.1, 1);

test.each([
  { objective: 'stored' },
  { objective: 'paper' },
  { 'cell.resolved': true, 'cell.across': 1, 'domain.size': [2, 1], 'loads.0.at': point(1, 1) },
])('the gradient is true with %o', (changes) => {
  expectTrueGradient(objectiveOf(physicsOf(changes), 1), scales);
});

test('with no coupling and no charge it is the compliance in plane strain, which coupling lowers', () => {
  const pure = { 'cell.inclusion': 0, chargeFactor: 0 };
  const uncoupled = objectiveOf(
    physicsOf({ ...pure, 'material.matrix': { e31: 0, e33: 0, e15: 0 } }),
    1,
  )(scales);
  const { domain, loads, supports } = small();
  const plain = parseProblem({
    domain,
    loads,
    supports,
    material: { young: PZT_4A.young, plane: 'strain' },
  });
  const compliance = objectiveOf(elasticity(plain, { workspace: new Workspace() }), 1)(scales);
  expectRelative(uncoupled.value, compliance.value, 1e-10);
  expectArraysClose(uncoupled.pullback(1), compliance.pullback(1), 1e-9);
  expect(objectiveOf(physicsOf(pure), 1)(scales).value).toBeLessThan(0.95 * compliance.value);
});

test('a column between rollers, pressed and charged, has the works of the closed form', () => {
  const [F, Q, area, height] = [-8e5, 1e-3, 2 * 0.3, 0.5];
  const [bottom, top] = [0, height].map((y) => box(0, y, 2, y));
  const physics = physicsOf({
    'domain.thickness': 0.3,
    'cell.inclusion': 0,
    supports: [
      { at: box(0, 0, 2, height), fix: ['x'] },
      { at: bottom, fix: ['y'] },
    ],
    grounds: [{ at: bottom }],
    loads: [{ at: top, force: [0, F] }],
    charges: [{ at: top, charge: Q }],
  });
  const solid = scales.map(() => 1);
  const solution = physics.solve(solid, 1);
  const [[{ value }], { metrics }] = [solution.objectives(), solution.describe(solid)];
  // c ε + e Φ′ = F / A and e ε − b Φ′ = −Q / A.
  const [c, e, b] = [(PZT_4A.young * 0.7) / (1.3 * 0.4), PZT_4A.e33, VACUUM * PZT_4A.b33];
  const [strain, derivative] = [b * F - e * Q, e * F + c * Q].map(
    (part) => part / (area * (c * b + e * e)),
  );
  expectRelative(metrics.mechanicalWork, F * strain * height, 1e-9);
  expectRelative(metrics.electricalWork, Q * derivative * height, 1e-9);
  expectRelative(value, area * height * (c * strain ** 2 + b * derivative ** 2), 1e-9);
});

test('the paper’s objective runs away, and the run says so', async () => {
  const { warnings, objective } = await optimize(
    small({ objective: 'paper', 'domain.cells': [24, 6], 'stop.maxIterations': 15 }),
  );
  expect(objective).toBeLessThan(-1e6);
  expect(warnings.join()).toContain('stripped the material');
});

test('a mesh that cannot draw the inclusions says so', () => {
  expect(physicsOf({ 'cell.resolved': true, 'cell.across': 2 }).warnings.join()).toContain(
    'Raise the resolution',
  );
});

test.each([
  [{ grounds: [] }, /no ground/],
  [{ 'charges.0.at': point(0, 0) }, /Charge 1 lies wholly on a ground/],
  [{ keep: [{ at: box(0.7, 0, 1.3, 0.2), as: 'void' }] }, /cuts charge 1 off/],
  [{ loads: [], chargeFactor: 0 }, /no load/],
])('%o is refused', (changes, message) => {
  expect(() => physicsOf(changes)).toThrow(message);
});

test('a charge alone is load enough', () => {
  expect(objectiveOf(physicsOf({ loads: [] }), 1)(scales).value).toBeGreaterThan(0);
});
