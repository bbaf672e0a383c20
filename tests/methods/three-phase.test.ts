import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { threePhaseModel } from '../../src/methods/three-phase/model.ts';
import { thermalLoad } from '../../src/methods/three-phase/thermal-load.ts';
import { box } from '../../src/problem/shapes.ts';
import { SequentialLinear } from '../../src/optimize/sequential-linear.ts';
import { analyseSample } from '../../src/run/samples.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';
import { objectiveOf } from '../support/models.ts';

await Promise.all(['three-phase', 'compliance'].map(loadEngine));

const dome = presets['three-phase-dome'];
const small = parseProblem(withChanges(dome, { 'domain.cells': [7, 4], 'domain.thickness': 0.6 }));
const someWet = randomArray(28, 4).map((chance) => (chance < 0.5 ? 1.5 : 0));
const grey = randomArray(28, 5, 0.2, 0.9);

test.each([1, 0.3])(
  'with wet grey cells and a sideways share of %d, the gradient is true',
  (lateral) => {
    // A wall runs along the floor, and the fluid floods all the grey above it.
    const walled = grey.map((rho, e) => (e < 7 ? 0.9 + rho / 10 : 0.8 * rho));
    const model = threePhaseModel(
      { ...small, lateral, flooding: { frozen: 0, threshold: 0.8 } },
      { workspace: new Workspace() },
    );
    expectTrueGradient(objectiveOf(model), walled);
    expect(model.solve(walled, 3).describe(walled).fields.pressure().data[10]).toBe(1);
  },
);

test('a uniform domain is not loaded, wet or dry', () => {
  for (const pressure of [0, 2]) {
    const wet = new Float64Array(28).fill(pressure);
    const { value } = thermalLoad(small, [], wet)(wet.map(() => 0.3));
    expect(Math.max(...value.map(Math.abs))).toBeLessThan(1e-14);
  }
});

test('the lift-up changes nothing at a given pressure, and snow never pushes sideways', () => {
  const loadOf = (changes) => thermalLoad({ ...small, ...changes }, [], someWet)(grey).value;
  expectArraysClose(loadOf({ liftUp: 0 }), loadOf({ liftUp: 0.9 }), 1e-14);
  const snow = loadOf({ lateral: 0 });
  expect(snow.some((force) => force !== 0)).toBe(true);
  expect(snow.filter((force, k) => k % 2 === 0 && force !== 0)).toHaveLength(0);
});

test(
  'while it is frozen, the load is that of SIMP on the same edges',
  { tags: ['slow'] },
  async () => {
    const { fields } = await optimize(withChanges(dome, { 'stop.maxIterations': 12 }));
    const { history } = await optimize(withChanges(dome, { 'stop.maxIterations': 13 }));
    const { domain, supports } = dome;
    const loads = [
      { at: box(0, 0, 0, 28), force: [28, 0] },
      { at: box(0, 28, 56, 28), force: [0, -56] },
      { at: box(56, 0, 56, 28), force: [-28, 0] },
    ];
    const fixedLoad = analyseSample(parseProblem({ domain, supports, loads }), fields.density);
    expectRelative(history[12].objective, fixedLoad.objective, 1e-9);
  },
);

test(
  'a leak is infeasible, is shown, and never lowers the compliance',
  { tags: ['slow'] },
  async () => {
    const leaky = await optimize(
      withChanges(dome, { 'flooding.frozen': 0, 'stop.maxIterations': 3 }),
    );
    expect(leaky).toMatchObject({ status: 'infeasible', metrics: { leak: 1 } });
    expect(leaky.warnings[0]).toContain('It leaks');
    expect(leaky.metrics.forceY).toBeCloseTo(-56, 6);

    const sound = await optimize(dome);
    const { shape, data } = sound.fields.density;
    const cut = analyseSample(dome, {
      shape,
      data: data.map((value, e) => (e % 56 === 20 ? 0 : value)),
    });
    expect([sound.metrics.leak, cut.metrics.leak]).toEqual([0, 1]);
    expect(cut.objective).toBeGreaterThan(10 * sound.objective);
    expect(cut.fields.pressure.data[28]).toBe(1);
  },
);

test('an edit goes on from the wall that there is', { tags: ['slow'] }, async () => {
  const start = await optimize(dome);
  const { history, metrics } = await optimize(
    withChanges(dome, { volumeFraction: 0.34, 'stop.maxIterations': 20 }),
    { start },
  );
  expect(metrics.leak).toBe(0);
  expect(history.at(-1).objective).toBeLessThan(start.objective);
});

test('a step of SLP fills the best buys first, within the move limits and the budget', () => {
  const bounds = { lower: new Float64Array(4), upper: new Float64Array(4).fill(1) };
  // The first step may be 0.6 of the move limit.
  const next = new SequentialLinear(bounds, 0.1 / 0.6).step(Float64Array.of(0.5, 0.5, 0.95, 0.5), {
    objectives: [{ gradient: Float64Array.of(-3, -4, -9, 1) }],
    budgets: [{ value: 0.05, gradient: Float64Array.of(1, 2, 1, 1) }],
  });
  expectArraysClose(next, [0.6, 0.45, 1, 0.4], 1e-12);
});

test('an empty wet cell pushes on each side with the pressure times its area', () => {
  const wet = new Float64Array(28).map((_, e) => (e === 8 ? 2 : 0));
  const { value } = thermalLoad(small, [], wet)(new Float64Array(28));
  // The cell is 8 × 7 × 0.6. Its lower left corner bears half of two sides.
  expectArraysClose(value.slice(18, 20), [-7 * 0.6, -8 * 0.6], 1e-12);
});
