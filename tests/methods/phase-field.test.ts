import { expect, test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { withChanges } from '../../src/core/paths.ts';
import { SplineAxis } from '../../src/fem/elements/spline-axis.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { alphaStepper } from '../../src/methods/phase-field/alpha-stepper.ts';
import { CoupledSystem } from '../../src/methods/phase-field/coupled-system.ts';
import { Energy } from '../../src/methods/phase-field/energy.ts';
import { weigh } from '../../src/methods/phase-field/gradient-flow.ts';
import { STIFFNESS } from '../../src/methods/phase-field/potentials.ts';
import { patchOf } from '../../src/problem/patch.ts';
import { box } from '../../src/problem/shapes.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';

function energyOf(name, changes) {
  const problem = parseProblem(withChanges(presets[name], changes));
  const workspace = new Workspace();
  const energy = new Energy(problem, patchOf(problem, 2), workspace);
  weigh(problem, energy, energy.phaseOf(energy.masses.map(() => 0.35)));
  return { problem, energy, workspace };
}

const SMALL = [
  [
    'phase-field-ring-printed',
    { 'domain.cells': [5, 3], keep: [{ at: box(0, 1.5, 1, 2), as: 'solid' }] },
  ],
  ['phase-field-beam', { 'domain.cells': [3, 2, 2], interpolation: 'fitted' }],
];

test.each(SMALL)('in %s the energy’s gradient is true', { tags: ['slow'] }, (name, changes) => {
  const { energy } = energyOf(name, changes);
  const total = (field) => {
    const phase = energy.phaseOf(field);
    return {
      value: energy.total(phase),
      pullback: (weight) =>
        energy.derivatives(phase).gradient.map((derivative) => weight * derivative),
    };
  };
  expectTrueGradient(total, randomArray(energy.masses.length, 1, 0.1, 0.9));
});

test.each(SMALL)('in %s Newton’s tangent is true', { tags: ['slow'] }, (name, changes) => {
  const { energy, workspace } = energyOf(name, changes);
  const system = new CoupledSystem(energy, workspace);
  system.rate.factor = 3e3;
  const { field, displacement } = energy.phaseOf(randomArray(energy.masses.length, 2, 0.1, 0.9));
  const state = Float64Array.of(...displacement, ...field);
  const direction = randomArray(state.length, 3, -1, 1).map((share, i) => share * state[i]);
  const [before, after] = [-1e-6, 1e-6].map((step) => {
    const residual = new Float64Array(state.length);
    system.residual(
      state.map((value, i) => value + step * direction[i]),
      residual,
    );
    return residual;
  });
  const product = new Float64Array(state.length);
  system.linearize(state);
  system.solver.matrices.subtractProduct(product, direction, false);
  const differences = before.map((value, i) => (value - after[i]) / 2e-6);
  for (const part of [[0, displacement.length], [displacement.length]])
    expectArraysClose(product.slice(...part), differences.slice(...part), 1e-6);
});

test('the printed interpolation is the paper’s B-spline', () => {
  const knots = [
    0.055, 0.055, 0.055, 0.055, 0.065, 0.075, 0.925, 0.935, 0.945, 0.945, 0.945, 0.945,
  ];
  const axis = Object.assign(new SplineAxis(3, 5), { knot: (i) => knots[i] });
  const out = new Float64Array(3);
  for (const [rho, span] of [
    [0.06, 0],
    [0.07, 1],
    [0.35, 2],
    [0.93, 3],
    [0.94, 4],
  ]) {
    const b = axis
      .shapesAt(rho, span)[0]
      .reduce((sum, value, k) => sum + value * Number(span + k >= 4), 0);
    STIFFNESS.printed(rho, out);
    expectRelative(out[0], (0.1 + 0.9 * b) ** 3, 1e-10);
  }
});

const strip = { elasticWeight: 0, 'domain.size': [2, 1], 'loads.0.at': box(2, 0, 2, 1) };

test(
  'with no load, a small wave grows at the rate of Cahn and Hilliard’s linear theory',
  { tags: ['slow'] },
  () => {
    const { energy, workspace } = energyOf('phase-field-cantilever', {
      ...strip,
      'domain.cells': [64, 1],
      meshLength: 0.1,
    });
    const k = 2 * Math.PI;
    const wave = energy.masses.map((_, i) => Math.cos((k * 2 * (i + 0.5)) / 64));
    const amplitudeOf = ({ field }) => dot(wave, field);
    const advance = alphaStepper(energy, workspace, 1e-3);
    let phase = energy.phaseOf(wave.map((value) => 0.35 + 1e-4 * value));
    const [first, rate] = [amplitudeOf(phase), k ** 2 * (0.73 * 100 - k ** 2)];
    let time = 0;
    while (time * rate < 1) {
      const next = advance(phase, 0.03 / rate, time === 0);
      [phase, time] = [next.phase, time + next.step];
    }
    expectRelative(Math.log(amplitudeOf(phase) / first) / time, rate, 0.01);
  },
);

test(
  'a flat interface settles between the two wells, with its known slope and energy',
  { tags: ['slow'] },
  async () => {
    const problem = withChanges(presets['phase-field-cantilever'], {
      ...strip,
      'domain.cells': [200, 1],
      meshLength: 0.05,
      volumeFraction: 0.5,
    });
    const { fields, objective } = await optimize(problem, {
      start: { shape: [1, 2], data: [1, 0] },
    });
    const { data } = fields.density;
    expectArraysClose([data[0], data[199]], [0.94422, 0.05578], 1e-3);
    expectRelative(100 * (data[99] - data[100]), 0.3433 * 20, 0.01);
    const well = (0.05578 * 0.94422) ** 2 + 0.5 * 10 ** (-50 * 0.05578);
    expectRelative(objective - 2 * 400 * well, 0.2157 * 20, 0.01);
  },
);

test(
  'both steppers conserve the mass, and never raise the energy',
  { tags: ['full'] },
  async () => {
    for (const stepper of ['quick', 'generalized-alpha']) {
      const changes = { 'domain.cells': [10, 5], interfaceWeight: 12, 'time.stepper': stepper };
      const { history, status, metrics } = await optimize(
        withChanges(presets['phase-field-ring'], changes),
      );
      expect(status).toBe('converged');
      for (const [k, { volume, objective }] of history.entries()) {
        expectRelative(volume, 0.35, 1e-7);
        expect(objective).toBeLessThanOrEqual((1 + 1e-6) * history[Math.max(0, k - 1)].objective);
      }
      expect(metrics.bestElasticDrop).toBeGreaterThanOrEqual(metrics.elasticDrop);
    }
  },
);

test.each([
  // The paper's tests 1.1, 2.3 and 3.1: h, λ̄, γ̄, κ and γ_E, and then its D₂ and D₃.
  [0.00625, 6, 1, 1, 1.247e4, 4.267e3, 5.322e7],
  [0.03927, 1, 4, 4, 7.313e3, 40.53, 4.742e6],
  [0.007813, 2, 1, 8, 1.049e4, 128, 1.074e7],
])(
  'the weights for h = %d are the published ones',
  (meshLength, interfaceWeight, elasticWeight, kappa, balance, bulk, elastic) => {
    const energy = { weights: {} };
    weigh(
      { meshLength, interfaceWeight, elasticWeight },
      energy,
      { bulk: balance, interface: 0, elastic: 1 },
      kappa,
    );
    expectRelative(energy.weights.bulk, bulk, 1e-3);
    expectRelative(energy.weights.elastic, elastic, 1e-3);
  },
);

test('an uneven start counts its interface in γ_E', () => {
  const problem = { meshLength: 0.5, interfaceWeight: 6, elasticWeight: 1 };
  expect(weigh(problem, { weights: {} }, { bulk: 3, interface: 8, elastic: 2 })).toBe(2.5);
});
