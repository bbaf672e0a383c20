import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { product } from '../../src/mesh/grid.ts';
import { TwoScaleResponse } from '../../src/methods/multiscale/response.ts';
import { constantsOf, march } from '../../src/methods/multiscale/stepping.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { box } from '../../src/problem/shapes.ts';
import { thresholdDesign } from '../../src/run/evaluation/solutions.ts';
import { analyseSample } from '../../src/run/samples.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';

await loadEngine('multiscale');

const small = (name, cells, changes = {}) =>
  parseProblem(
    withChanges(presets[`multiscale-${name}`], {
      'domain.cells': cells,
      'cell.resolution': 4,
      'transient.steps': 12,
      ...changes,
    }),
  );

/** A mass of 2 on a spring of 18, under a load that depends on the time. */
function swing(load, steps, duration, alpha, damping = { mass: 0, stiffness: 0 }) {
  const scheme = { step: duration / steps, alpha, damping };
  const { M1 } = constantsOf(scheme);
  const body = {
    subtractMass: (target, [x]) => (target[0] -= 2 * x),
    subtractStiffness: (target, [x]) => (target[0] -= 18 * x),
    solve: (side) => side.map((part) => part / (2 * M1[0] + 18 * M1[1])),
    solveMass: (side) => side.map((part) => part / 2),
  };
  return march(
    body,
    scheme,
    Array.from({ length: steps + 1 }, (_, t) => Float64Array.of(load(t * scheme.step))),
  );
}

test('a damped oscillator converges at the second order', () => {
  const decay = (0.4 + 0.02 * 9) / 2;
  const rate = Math.sqrt(9 - decay ** 2);
  const exact =
    (1 - Math.exp(-2 * decay) * (Math.cos(2 * rate) + (decay / rate) * Math.sin(2 * rate))) / 18;
  const [coarse, fine] = [200, 400].map(
    (steps) => swing(() => 1, steps, 2, 0.05, { mass: 0.4, stiffness: 0.02 }).at(-1).u[0] - exact,
  );
  expectRelative(coarse / fine, 4, 0.03);
});

test('with no damping and α = 0 the energy stays, and with α above 0 it falls', () => {
  const energies = (alpha) =>
    swing((time) => Number(time < 1), 60, 12, alpha)
      .slice(8)
      .map(({ u, v }) => v[0] ** 2 + 9 * u[0] ** 2);
  const [passive, lost] = [energies(0), energies(0.3)];
  expectArraysClose(
    passive,
    passive.map(() => passive[0]),
    1e-10,
  );
  expect(lost.at(-1)).toBeLessThan(0.9 * lost[0]);
});

test('a struck bar’s end moves at the speed of its wave, with the cell’s own mass and stiffness', () => {
  const duration = 1e-3;
  const problem = small('cantilever', [200, 1], {
    'material.poisson': 0,
    damping: {},
    transient: { duration, steps: 200 },
    'loads.0': { at: box(8, 0, 8, 4), force: [1000, 0] },
  });
  const densities = [new Float64Array(200).fill(1), new Float64Array(16).fill(0.499 / 0.999)];
  const { history } = new TwoScaleResponse(problem, new Workspace()).evaluate(densities, 3);
  // The impulse, over the impedance A √(E ρ).
  const travel = (1000 * 2 * duration) / Math.PI / (0.04 * Math.sqrt(2e11 * 0.125 * 7800 * 0.5));
  expectRelative(history.at(-1).u.at(-2), travel, 2e-3);
});

test('a rotating load keeps its size, and goes round anticlockwise', () => {
  const changes = { 'loads.0.force': [3, 4], 'transient.turns': 2, 'transient.steps': 8 };
  const { loads } = new TwoScaleResponse(small('support', [2, 1], changes), new Workspace());
  expectArraysClose(
    loads.slice(0, 5).flatMap((load) => [...load.subarray(8, 10)]),
    [3, 4, -4, 3, -3, -4, 4, -3, 3, 4],
    1e-12,
  );
});

test.each([
  ['cantilever', [4, 2], {}],
  ['beam', [6, 2], {}],
  ['support', [2, 3], { 'transient.turns': 1 }],
  [
    '3d',
    [2, 1, 2],
    { 'transient.shape': 'half-cosine', 'transient.steps': 3, 'transient.duration': 0.004 },
  ],
])('the %s has a true gradient on both scales', { tags: ['slow'] }, (name, cells, changes) => {
  const response = new TwoScaleResponse(small(name, cells, changes), new Workspace());
  const densities = [product(cells), 4 ** cells.length].map((count, k) =>
    randomArray(count, k, 0.3, 1),
  );
  for (const scale of [0, 1])
    expectTrueGradient((input) => {
      const { value, derivatives } = response.evaluate(densities.with(scale, input), 3);
      return {
        value,
        pullback: (weight) =>
          derivatives('discrete')[scale].map((derivative) => weight * derivative),
      };
    }, densities[scale]);
});

test('the continuous adjoint nears the discrete one as the steps shorten', async () => {
  const errors = [];
  for (const steps of [25, 100]) {
    const changes = {
      'transient.steps': steps,
      'transient.adjoint': 'continuous',
      'stop.maxIterations': 1,
    };
    errors.push((await optimize(small('lattice', [8, 4], changes))).metrics.gradientError);
  }
  expect(errors[1]).toBeGreaterThan(0);
  expect(errors[1]).toBeLessThan(Math.min(0.01, errors[0] / 3));
});

test(
  'the cell goes with its layout into a new run, an analysis and a threshold',
  { tags: ['slow'] },
  async () => {
    const problem = small('lattice', [16, 8], {
      'cell.resolution': 10,
      'cell.radius': 0.15,
      'filter.radius': 0.7,
      'stop.maxIterations': 70,
    });
    const start = await optimize(problem);
    const { density, design } = start.fields;
    const [whole, alone] = [design, undefined].map((each) => analyseSample(problem, density, each));
    expectRelative(whole.objective, start.objective, 0.02);
    expect(alone.objective).toBeGreaterThan(1.2 * whole.objective);
    expectArraysClose(thresholdDesign(whole).sample.fields.cell.data, start.fields.cell.data, 1e-6);

    const finer = withChanges(problem, {
      'domain.cells': [24, 12],
      'cell.resolution': 20,
      'continuation.beta': false,
      'stop.maxIterations': 1,
    });
    expectRelative((await optimize(finer, { start })).objective, start.objective, 0.2);
  },
);

test(
  'a run ends past resonance, and tells of a mass that is tied to nothing',
  { tags: ['slow'] },
  async () => {
    const spun = await optimize(
      small('support', [10, 10], { transient: { shape: 'rotating', duration: 0.05, steps: 50 } }),
    );
    expect([spun.status, spun.warnings.join()]).toEqual([
      'infeasible',
      expect.stringContaining('against the load'),
    ]);
    const loose = await optimize(
      small('cantilever', [16, 8], {
        'transient.duration': 0.002,
        'filter.radius': 0.7,
        'stop.maxIterations': 40,
      }),
    );
    expect(loose.warnings.join()).toContain('mass alone');
  },
);

test('too many steps for the memory are refused', () => {
  expect(() => small('lattice', [400, 200], { 'transient.steps': 500 })).toThrow(
    /can be at most \d+/,
  );
});
