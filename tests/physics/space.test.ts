import { expect, test } from 'vitest';
import { chain } from '../../src/core/operation.ts';
import { withChanges } from '../../src/core/paths.ts';
import { coneConvolution } from '../../src/design/stencil.ts';
import { gridSystem, USUAL_SOLVER } from '../../src/fem/solve/grid-system.ts';
import { uniformShares } from '../../src/fem/elements/spread.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { cellSize, nodeCount, nodePosition, placeOf } from '../../src/mesh/grid.ts';
import { selectNodes } from '../../src/mesh/regions.ts';
import { distance, inner } from '../../src/mesh/vectors.ts';
import { conduction } from '../../src/density/conduction.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { conductionMatrix } from '../../src/physics/conduction.ts';
import { elasticStiffness } from '../../src/physics/elasticity.ts';
import { gridGradients, hookesLaw, worstStresses } from '../../src/physics/stress.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';
import { elasticity } from '../../src/density/elasticity.ts';
import { mapOf, objectiveOf } from '../support/models.ts';

const grid = { cells: [5, 3, 4], size: [2, 0.7, 1.1] };
const positions = Array.from({ length: nodeCount(grid) }, (_, node) => nodePosition(grid, node));

/** The response to a uniform flux, `flux[component][axis]`, through all six faces. */
function loadPatch(type, matrix, flux, held) {
  const load = new Float64Array(flux.length * positions.length);
  grid.size.forEach((side, axis) => {
    for (const [value, sign] of [
      [0, -1],
      [side, 1],
    ]) {
      const nodes = selectNodes(grid, {
        box: [[0, 0, 0].with(axis, value), grid.size.with(axis, value)],
      });
      const area = (2 * 0.7 * 1.1) / side;
      uniformShares(grid, nodes).forEach((share, k) =>
        flux.forEach(
          (row, i) => (load[flux.length * nodes[k] + i] += sign * row[axis] * area * share),
        ),
      );
    }
  });
  const fixed = new Uint8Array(load.length).map((_, unknown) => held.includes(unknown));
  const system = gridSystem(
    new Workspace(),
    grid,
    matrix,
    { fixed },
    { ...USUAL_SOLVER, type, tolerance: 1e-12 },
  );
  system.factor(new Float64Array(60).fill(1));
  system.solve(load, load);
  return load;
}

test.each(['direct', 'multigrid'])(
  'patch test, %s: oblong boxes reproduce a uniform stress and a uniform flux',
  (type) => {
    const material = { young: 70, poisson: 0.27, plane: 'stress' };
    const stress = [
      [3, 1.5, -0.5],
      [1.5, -2, 0.8],
      [-0.5, 0.8, 1],
    ];
    const strain = stress.map((row, i) =>
      row.map((value, j) => (1.27 * value - (i === j ? 0.27 * 2 : 0)) / 70),
    );
    // Held so that the x axis stays on itself and the y axis in the plane z = 0, which turns the shear upper triangular.
    const derivatives = strain.map((row, i) =>
      row.map((value, j) => (1 + Math.sign(j - i)) * value),
    );
    const state = loadPatch(type, elasticStiffness(cellSize(grid), 1, material), stress, [
      0,
      1,
      2,
      3 * 5 + 1,
      3 * 5 + 2,
      3 * 18 + 2,
    ]);
    expectArraysClose(
      state,
      positions.flatMap((place) => derivatives.map((row) => inner(row, place))),
      1e-9,
    );
    const { tensor, vonMises } = worstStresses(
      gridGradients(grid),
      hookesLaw(material, 3),
      new Float64Array(60).fill(1),
      [state],
    );
    expectArraysClose(tensor, Array(60).fill([3, -2, 1, 1.5, 0.8, -0.5]).flat(), 1e-9);
    expectRelative(vonMises[7], Math.sqrt((25 + 9 + 4) / 2 + 3 * (2.25 + 0.64 + 0.25)), 1e-9);

    const temperature = loadPatch(type, conductionMatrix(cellSize(grid), 5), [[15, -10, 5]], [0]);
    expectArraysClose(
      temperature,
      positions.map((place) => inner([3, -2, 1], place)),
      1e-9,
    );
  },
);

test('an evenly heated block on a cold floor peaks at Q L / (2 k A)', async () => {
  const { metrics } = await optimize({
    method: 'heat',
    domain: { ...grid, thickness: 9 },
    material: { conductivity: 4 },
    sinks: [{ at: box(0, 0, 0, 2, 0, 1.1) }],
    sources: [{ at: box(0, 0, 0, 2, 0.7, 1.1), power: 6 }],
    volumeFraction: 1,
    stop: { maxIterations: 1 },
  });
  expectRelative(metrics.maxTemperature, (6 * 0.7) / (2 * 4 * 2 * 1.1), 1e-10);
});

test('the filter is a cone in space', () => {
  const [source, target] = [randomArray(60, 3), new Float64Array(60)];
  const centre = (cell) =>
    placeOf(grid.cells, cell).map((place, axis) => place * cellSize(grid)[axis]);
  coneConvolution(new Workspace(), grid, 0.9)(source, target);
  const sums = source.map((_, e) =>
    source.reduce(
      (sum, value, i) => sum + value * Math.max(0, 1 - distance(centre(e), centre(i)) / 0.9),
      0,
    ),
  );
  expectArraysClose(target, sums, 1e-13);
});

test.each([
  ['cantilever-3d', elasticity, 'density'],
  ['inverter-3d', elasticity, 'density'],
  ['heat-tree', conduction, 'helmholtz'],
])('%s has a true gradient by multigrid', { tags: ['slow'] }, (name, physicsOf, type) => {
  const changes = {
    'domain.cells': [4, 3, 3],
    filter: { type, radius: 14 },
    solver: { type: 'multigrid', tolerance: 1e-12 },
    'material.voidRatio': 1e-3,
  };
  const regions = name === 'heat-tree' ? { 'sinks.0.at': point(18, 0, 12) } : {};
  const problem = parseProblem(withChanges(presets[name], { ...changes, ...regions }));
  const physics = physicsOf(problem, { workspace: new Workspace() });
  expectTrueGradient(
    chain(mapOf(problem, physics, 4), objectiveOf(physics)),
    randomArray(36, 1, 0.2, 0.9),
  );
});

test.each([
  [{ 'supports.0.fix': ['x', 'y'] }, 'sliding forwards and backwards'],
  [{ 'supports.0.at': box(0, 0, 0, 0, 20, 0) }, 'turning about an axis along (0, 1, 0)'],
  [{ keep: [{ at: box(15, 0, 0, 25, 20, 20), as: 'void' }] }, 'cuts load 1 off'],
  [
    { 'loads.0.force': [0, -1] },
    'loads.0.force has 2 numbers, but domain.cells makes the problem 3D',
  ],
])('%j is refused', async (changes, message) => {
  await expect(
    optimize(withChanges(presets['cantilever-3d'], { 'domain.cells': [8, 4, 4], ...changes })),
  ).rejects.toThrow(message);
});

test('MMA descends from the first step at a lean volume', { tags: ['slow'] }, async () => {
  const changes = {
    'domain.cells': [12, 6, 6],
    'filter.radius': 5,
    'optimizer.type': 'mma',
    'stop.maxIterations': 10,
  };
  const { history } = await optimize(withChanges(presets['cantilever-3d'], changes));
  const objectives = history.map(({ objective }) => objective);
  expect(objectives).toEqual(objectives.toSorted((a, b) => b - a));
});
