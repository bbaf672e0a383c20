import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { nodePosition } from '../../src/mesh/grid.ts';
import { nodalLoads } from '../../src/methods/darcy/nodal-loads.ts';
import { darcyModel } from '../../src/methods/darcy/model.ts';
import { seepage } from '../../src/methods/darcy/seepage.ts';
import { resultantOf } from '../../src/problem/pressure.ts';
import { box, point } from '../../src/problem/shapes.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';
import { objectiveOf } from '../support/models.ts';

/** Its solid is porous enough for the drainage to count on a grey design. */
function small(cells, changes = {}) {
  const size = [3, 2, 1.5].slice(0, cells.length);
  const face = (x) => box(...size.map((_, axis) => (axis ? 0 : x)), ...size.with(0, x));
  return parseProblem({
    method: 'darcy',
    domain: { cells, size, thickness: 0.7 },
    supports: [
      {
        at: box(...size.map(() => 0), ...size.with(1, 0)),
        fix: ['x', 'y', 'z'].slice(0, cells.length),
      },
    ],
    pressures: [{ at: face(0), pressure: 2 }],
    vents: [{ at: face(3) }],
    permeability: { eta: 0.5, beta: 4, contrast: 0.05 },
    drainage: { eta: 0.3, beta: 6 },
    solver: { type: 'direct' },
    ...changes,
  });
}

const judgeOf = (problem) => objectiveOf(darcyModel(problem, { workspace: new Workspace() }));

const mechanism = {
  output: { at: point(3, 2), direction: [-1, 0.5] },
  springs: [{ at: point(3, 2), stiffness: [0.1, 0.05] }],
};

test.each([
  ['compliance in 2D', [5, 4], {}],
  ['compliance in 3D', [3, 3, 2], {}],
  ['compliance without drainage', [5, 4], { drainage: { enabled: false } }],
  ['a mechanism', [5, 4], mechanism],
])('the gradient of %s is true on a random design', (_, cells, changes) => {
  const count = cells.reduce((a, b) => a * b);
  expectTrueGradient(judgeOf(small(cells, changes)), randomArray(count, 2, 0.15, 0.9), 1e-6);
});

test('without the load sensitivities it is not', () => {
  const judge = judgeOf(small([5, 4], { loadSensitivities: false }));
  expect(() => expectTrueGradient(judge, randomArray(20, 2, 0.15, 0.9), 0.05)).toThrow();
});

test('a pressure that falls evenly is an even body force', () => {
  const problem = small([3, 2]);
  const pressure = Float64Array.from({ length: 12 }, (_, node) => {
    const [x, y] = nodePosition(problem.domain, node);
    return 5 - 2 * x + 3 * y;
  });
  const forces = nodalLoads(problem)(pressure).value;
  // An inner node bears one cell's volume, and a corner a quarter of it.
  expectArraysClose(
    [...forces.slice(10, 12), ...forces.slice(0, 2)],
    [1.4, -2.1, 0.35, -0.525],
    1e-12,
  );
  expectArraysClose(Object.values(resultantOf(problem.domain, forces)), [8.4, -12.6], 1e-12);
});

test('on any design, the loads add up to the pressure on the inlet', async () => {
  for (const seed of [1, 2, 3]) {
    const { metrics } = await optimize(
      small([7, 5], { initial: { noise: 1, seed }, stop: { maxIterations: 2 } }),
    );
    expect(metrics.forceX).toBeCloseTo(2 * 2 * 0.7, 10);
  }
});

test('the inverter’s output moves against the pressure', { tags: ['slow'] }, async () => {
  const { metrics, history } = await optimize(
    withChanges(presets['darcy-inverter'], { 'domain.cells': [50, 25], 'stop.maxIterations': 50 }),
  );
  expect(history[0].objective).toBeGreaterThan(0);
  expect(metrics.outputDisplacement).toBeGreaterThan(0.3);
});

test('in an even grey the pressure decays as sinh, each coefficient by a step of its own', () => {
  const step = (eta, beta) =>
    (Math.tanh(beta * eta) + Math.tanh(beta * (0.6 - eta))) /
    (Math.tanh(beta * eta) + Math.tanh(beta * (1 - eta)));
  const flow = 1 - 0.95 * step(0.5, 4);
  const drain = 0.05 * (Math.LN10 / 0.8) ** 2 * step(0.3, 6);
  const rate = Math.sqrt(drain / flow);
  const problem = small([60, 4], { drainage: { eta: 0.3, beta: 6, depth: 0.8 } });
  const { value } = seepage(problem, new Workspace())(new Float64Array(240).fill(0.6));
  expectRelative(value[20], (2 * Math.sinh(2 * rate)) / Math.sinh(3 * rate), 1e-3);
});
