import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { thresholdDesign } from '../../src/run/evaluation/solutions.ts';
import { analyseSample } from '../../src/run/samples.ts';
import { readStl } from '../support/files.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';
import { engine } from '../../src/methods/isogeometric/engine.ts';
import { asOperation } from '../support/models.ts';

await Promise.all(['isogeometric', 'compliance'].map(loadEngine));

const ring = parseProblem(
  withChanges(presets['isogeometric-ring'], {
    'domain.cells': [5, 3],
    'filter.radius': 16,
    'concentration.rate': 2,
  }),
);

test.each([0, 3])(
  'after %d doublings of β, the gradients of compliance and volume are true',
  (steps) => {
    const { evaluate, stages } = engine.formulate(ring, { workspace: new Workspace() }).formulation;
    expect(stages[steps].beta).toBe(2 ** steps);
    for (const kind of ['objectives', 'budgets'])
      expectTrueGradient(
        asOperation((x) => evaluate(x, stages[steps])[kind][0]),
        randomArray(35, 1, 0.3, 0.7),
        1e-5,
      );
  },
);

test('at degree 1 it is the grid’s own element', () => {
  const common = {
    domain: { cells: [7, 4], size: [3, 2], thickness: 0.4 },
    supports: [{ at: box(0, 0, 0, 2), fix: ['x', 'y'] }],
    loads: [
      { at: box(3, 0.5, 3, 1.5), force: [1, -2] },
      { at: point(3, 2), force: [0, 1], case: 2 },
    ],
  };
  const density = { shape: [4, 7], data: randomArray(28, 3, 0.1, 1) };
  const [spline, grid] = [{ method: 'isogeometric', degree: 1 }, {}].map((keys) =>
    analyseSample(parseProblem({ ...common, ...keys }), density),
  );
  expectRelative(spline.objective, grid.objective, 1e-10);
  for (const name of ['stress', 'displacement'])
    expectArraysClose(spline.fields[name].data, grid.fields[name].data, 1e-6);
});

test('a concentrated design gains nothing from a threshold', { tags: ['slow'] }, async () => {
  const result = await optimize(
    withChanges(presets['isogeometric-cantilever'], {
      'domain.cells': [36, 18],
      'filter.radius': 3.3,
    }),
  );
  expect(result.metrics.volume).toBeCloseTo(0.5, 3);
  expectRelative(thresholdDesign(result).sample.objective, result.objective, 0.01);
});

test('a design on a ring is exported bent, with its true volume', { tags: ['slow'] }, async () => {
  const result = await optimize(presets['isogeometric-coarse']);
  const { volume, openEdges, upper } = readStl(await encode(result, 'stl'));
  expectRelative(volume, (0.5 * Math.PI * (60 ** 2 - 24 ** 2)) / 4, 0.05);
  expect([openEdges, Math.max(...upper) <= 60]).toEqual([0, true]);
  await expect(encode(result, 'vti')).rejects.toThrow('bent');
});

test.each([
  [{ degree: 1 }, 'Raise the degree'],
  [{ 'loads.0.at': point(58, 58), 'domain.cells': [30, 12] }, 'Load 1 lies outside the shape'],
  [
    { 'supports.0.at': box(0, 0, 5, 5), 'domain.cells': [30, 12] },
    'Support 1 lies outside the shape',
  ],
  [{ 'supports.0.fix': ['y'] }, 'sliding left and right'],
  [{ 'domain.cells': [900, 900] }, 'Lower the resolution'],
])('%j is refused', (changes, message) =>
  expect(optimize(withChanges(ring, changes))).rejects.toThrow(message),
);

test('on a ring, a run at rest meets the optimality criteria, with each span weighed by its area', async () => {
  const problem = parseProblem(
    withChanges(ring, {
      'concentration.rate': 1,
      penalty: 1,
      stop: { stall: 0, maxIterations: 150 },
    }),
  );
  const design = Float64Array.from((await optimize(problem)).fields.design.data);
  const { evaluate, stages } = engine.formulate(problem, {
    workspace: new Workspace(),
  }).formulation;
  const { objectives, budgets } = evaluate(design, stages[0]);
  const ratios = objectives[0].gradient
    .map((derivative, point) => -derivative / budgets[0].gradient[point])
    .filter((_, point) => design[point] > 0.1 && design[point] < 0.9);
  expect(ratios.length).toBeGreaterThan(3);
  expectRelative(Math.min(...ratios), Math.max(...ratios), 0.03);
});

test('the innermost third of a ring has its share of the area', () => {
  const data = new Float64Array(15).fill(1, 0, 5);
  const { metrics } = analyseSample(ring, { shape: [3, 5], data });
  expectRelative(metrics.volume, (40 ** 2 - 30 ** 2) / (60 ** 2 - 30 ** 2), 1e-6);
});
