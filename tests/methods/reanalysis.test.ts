import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { quadTable } from '../../src/fem/elements/cell-table.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { cornersOf } from '../../src/mesh/grid.ts';
import { combinedApproximations } from '../../src/methods/reanalysis/approximations.ts';
import { simoCiarlet } from '../../src/methods/reanalysis/law.ts';
import { reanalysisModel } from '../../src/methods/reanalysis/model.ts';
import { STRATEGIES } from '../../src/methods/reanalysis/strategies.ts';
import { box } from '../../src/problem/shapes.ts';
import { finiteStrain } from '../../src/physics/finite-strain.ts';
import { expectTrueTangent, forceOf } from '../support/kernels.ts';
import { physicsOf } from '../support/large.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';
import { objectiveOf } from '../support/models.ts';

const corners = cornersOf(2);
const law = simoCiarlet({ young: 3000, poisson: 0.4, plane: 'strain' });
const kernel = finiteStrain([quadTable(corners)], 1, law);
const small = (name, cells, changes = {}) =>
  parseProblem(withChanges(presets[`reanalysis-${name}`], { 'domain.cells': cells, ...changes }));

test('a cell squeezed to half its length has the stresses of the closed form', () => {
  const force = forceOf(kernel, Float64Array.from(corners.flatMap(([x]) => [-0.5 * x, 0])));
  expectRelative(force[2] + force[4], -4821.43, 1e-6);
  expectRelative(force[5] + force[7], -1607.14, 2e-6);
});

test('a thick bar between rollers is stretched by half under the load of the closed form', async () => {
  // P = (μ + λ / 2) (s − 1 / s), on a section of 30 by 7.
  const force = 30 * 7 * (3000 / 2.8 + 600 / 0.28) * (1.5 - 1 / 1.5);
  const { metrics } = await optimize(
    small('cantilever', [4, 2], {
      'domain.thickness': 7,
      supports: [
        { at: box(0, 0, 0, 30), fix: ['x'] },
        { at: box(0, 0, 120, 30), fix: ['y'] },
      ],
      loads: [{ at: box(120, 0, 120, 30), force: [force, 0] }],
      volumeFraction: 1,
      'stop.maxIterations': 1,
    }),
  );
  expectRelative(metrics.inputTravel, 60, 1e-6);
});

test('a turn costs no force, and the tangent is true', () => {
  const [cos, sin] = [Math.cos(2), Math.sin(2)];
  const turned = Float64Array.from(
    corners.flatMap(([x, y]) => [cos * x - sin * y - x, sin * x + cos * y - y]),
  );
  expect(Math.hypot(...forceOf(kernel, turned))).toBeLessThan(1e-11);
  expectTrueTangent(kernel, randomArray(8, 1, -0.2, 0.2));
});

test('for K = (1 + α) K₀, each term of the approximations multiplies the error by α', () => {
  const scaled = (alpha) => ({
    substitute: (vector) => vector.forEach((value, i) => (vector[i] = value / (i + 2))),
    subtractProduct: (target, vector) =>
      vector.forEach((value, i) => (target[i] -= (1 + alpha) * (i + 2) * value)),
  });
  const [side, solution] = [Float64Array.of(2, 3), new Float64Array(2)];
  expect(combinedApproximations(scaled(0.5), side, solution, 0.01)).toBe(6);
  expectRelative(Math.abs(1 - 1.5 * solution[0]), 0.5 ** 7, 1e-10);
  expect(combinedApproximations(scaled(1.5), side, solution, 0.01)).toBeUndefined();
  expect(combinedApproximations(scaled(0.9), side, solution, 0.01)).toBeUndefined();
});

test.each([
  ['cantilever', 'N', [8, 2]],
  ['cantilever', 'upK03K100g', [8, 2]],
  ['inverter', 'N', [6, 3]],
  ['inverter', 'upK03K100g', [6, 3]],
])('the %s has a true gradient by %s', (name, strategy, cells) => {
  const changes = {
    reanalysis: { strategy, newtonTolerance: 1e-13, period: 1000 },
    'supports.1.at.box.1.1': 50,
  };
  if (name === 'cantilever') delete changes['supports.1.at.box.1.1'];
  const { model, physics } = physicsOf(reanalysisModel, small(name, cells, changes));
  const { body } = model.analysis;
  const scales = randomArray(cells[0] * cells[1], 2, 0.2, 1);
  objectiveOf(physics, 1)(scales.map((scale) => 1.05 * scale));
  for (let design = 0; design < 5; design++) body.nextDesign();
  const { factorizations } = body.counts;
  objectiveOf(physics, 1)(scales).pullback(1);
  expect(body.counts.factorizations === factorizations).toBe(strategy !== 'N');
  expectTrueGradient((input) => (body.nextDesign(), objectiveOf(physics, 1)(input)), scales, 1e-5);
});

test(
  'all strategies find the same design, each with less of the work that it spares',
  { tags: ['slow'] },
  async () => {
    const runs = {};
    for (const strategy of Object.keys(STRATEGIES)) {
      const changes = {
        'filter.radius': 6,
        'stop.maxIterations': 19,
        'reanalysis.strategy': strategy,
      };
      const { fields, metrics } = await optimize(small('cantilever', [32, 8], changes));
      runs[strategy] = { ...metrics, density: fields.density.data };
      expectArraysClose(fields.density.data, runs.N.density, 1e-3);
    }
    const { N, MN, upK1, upK1g, upK100, upK03K100g } = runs;
    // One for each step, one for each adjoint, and one for a linear look at the first design.
    expect(N).toMatchObject({ saved: 0, factorizations: N.newtonSteps + 19 + 1 });
    expect(upK1.newtonSteps).toBeLessThan(MN.newtonSteps);
    expect(upK100.assemblies).toBeLessThan(upK1.assemblies);
    expect(upK1.factorizations).toBeLessThan(N.factorizations);
    expect(upK1g.factorizations).toBeLessThan(upK1.factorizations);
    expect(upK03K100g.factorizations).toBeLessThan(upK1g.factorizations);
  },
);

test('a load that is moved into the void is soon carried again', { tags: ['full'] }, async () => {
  const problem = small('cantilever', [32, 8], {
    'filter.radius': 6,
    'continuation.penalty': false,
    'stop.maxIterations': 30,
  });
  const start = await optimize({ ...problem, volumeFraction: 0.4 });
  const shares = [];
  const moved = await optimize(
    withChanges(start.problem, { 'loads.0.at.point': [120, 0], 'stop.maxIterations': 40 }),
    {
      start,
      onFrame: ({ metrics }) => shares.push(metrics.loadShare),
    },
  );
  expect(Math.min(...shares.slice(12))).toBe(1);
  expect(moved.objective).toBeLessThan(1.5 * start.objective);
});

test('a load that no design can carry says so, and a second load case is refused', async () => {
  const crushed = await optimize(
    small('cantilever', [16, 4], { loadFactor: 1000, 'stop.maxIterations': 3 }),
  );
  expect(crushed.warnings.join()).toMatch(/carries only .* of the load/);
  const [load] = presets['reanalysis-cantilever'].loads;
  expect(() => small('cantilever', [8, 2], { loads: [load, { ...load, case: 2 }] })).toThrow(
    'second load case',
  );
});
