import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { boundAt, modulusOf } from '../../src/methods/microstructure/moduli.ts';
import { cellOf, cellModel } from '../../src/methods/microstructure/model.ts';
import { expectRelative, expectTrueGradient, holds, randomArray } from '../support/numbers.ts';
import { constraintOf, objectiveOf } from '../support/models.ts';

const small = (name, side, changes = {}) =>
  parseProblem(
    withChanges(presets[`microstructure-${name}`], {
      'domain.cells': [side, side],
      'filter.radius': 2 / side,
      ...changes,
    }),
  );

const modelOf = (problem) => cellModel(problem, { workspace: new Workspace() });

test.each(['bulk', 'shear', 'auxetic'])('the %s objective has a true gradient', (name) => {
  expectTrueGradient(objectiveOf(modelOf(small(name, 5)), 1), randomArray(25, 1, 0.05, 1));
});

test.each([0, 1])('so has the floor under the stiffness along axis %i', (axis) => {
  expectTrueGradient(
    constraintOf(modelOf(small('auxetic', 4)), axis, 1),
    randomArray(16, 2, 0.05, 1),
  );
});

test('that floor is a share of the volume fraction times Young’s modulus', () => {
  const model = modelOf(small('auxetic', 4, { 'material.young': 5, 'material.voidRatio': 1e-12 }));
  const even = new Float64Array(16).fill(0.25 * 0.5 * (1 - 0.3 ** 2));
  const floors = model.solve(even, 1).constraints();
  expect(floors.map(({ value }) => value)).toEqual([expect.closeTo(1, 10), expect.closeTo(1, 10)]);
});

test('the bounds are the solid’s moduli when full, and those of crossed bars when lean', () => {
  expectRelative(boundAt(small('bulk', 4), 1), 1 / 1.4, 1e-12);
  expectRelative(boundAt(small('shear', 4), 1), 1 / 2.6, 1e-12);
  for (const name of ['bulk', 'shear'])
    expectRelative(boundAt(small(name, 4), 1e-4), 1e-4 / 4, 1e-3);
});

test('no cell of random blocks passes its bound', () => {
  const blocks = fc.array(fc.boolean(), { minLength: 9, maxLength: 9 });
  holds(
    fc.property(blocks, fc.constantFrom('bulk', 'shear'), (solid, name) => {
      const problem = small(name, 18, { 'material.voidRatio': 1e-3 });
      const scales = new Float64Array(324).map((_, e) =>
        solid[3 * Math.floor(e / 108) + Math.floor((e % 18) / 6)] ? 1 : 1e-3,
      );
      const { value } = Workspace.lend((workspace) =>
        cellOf(problem, workspace).homogenize(scales),
      );
      expect(modulusOf(problem, value)).toBeLessThanOrEqual(
        (1 + 1e-9) * boundAt(problem, solid.filter(Boolean).length / 9),
      );
    }),
    20,
  );
});

test.each([
  ['bulk', 0.4],
  ['bulk', 0.75],
  ['shear', 0.4],
])(
  'the %s cell of volume %d ends crisp, and just under the bound',
  { tags: ['full'] },
  async (name, volumeFraction) => {
    const { metrics } = await optimize(small(name, 30, { volumeFraction }));
    expect(metrics.greyness).toBeLessThan(0.06);
    expect(metrics.crispOfBound).toBeGreaterThan(0.85);
    expect(metrics.crispOfBound).toBeLessThan(1);
  },
);

test(
  'a checkerboard seems to pass the bound, but not once it is thresholded',
  { tags: ['slow'] },
  async () => {
    const { metrics } = await optimize(small('bulk', 20, { 'filter.radius': 0.02 }));
    expect([metrics.ofBound > 1, metrics.crispOfBound < 1]).toEqual([true, true]);
  },
);

test(
  'the auxetic cell widens when pulled, and keeps its stiffness',
  { tags: ['full'] },
  async () => {
    const { metrics, status } = await optimize(small('auxetic', 30, { 'filter.radius': 0.05 }));
    expect([status, metrics.poissonRatio < -0.3]).toEqual(['converged', true]);
  },
);

test('a cell of one row is refused', () => {
  expect(() => small('bulk', 4, { 'domain.cells': [4, 1] })).toThrow(/two or more each way/);
});
