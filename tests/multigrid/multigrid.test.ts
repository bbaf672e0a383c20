import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { withChanges } from '../../src/core/paths.ts';
import { gridSystem, USUAL_SOLVER } from '../../src/fem/solve/grid-system.ts';
import { optimize, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { cellCount, cellSize, nodeCount, nodePosition } from '../../src/mesh/grid.ts';
import { blockCantilever } from '../../src/methods/compliance/spatial-presets.ts';
import { multigridSystem } from '../../src/multigrid/multigrid.ts';
import { prefersDirect } from '../../src/multigrid/plan.ts';
import { conductionMatrix } from '../../src/physics/conduction.ts';
import { elasticStiffness } from '../../src/physics/elasticity.ts';
import { expectArraysClose, expectRelative, holds, randomArray } from '../support/numbers.ts';

const steel = { young: 2e11, poisson: 0.3, plane: 'stress' };

/** Held on the face x = 0, with one spring. */
function setUp(grid, elastic) {
  const components = elastic ? grid.cells.length : 1;
  const matrix = elastic
    ? elasticStiffness(cellSize(grid), 1, steel)
    : conductionMatrix(cellSize(grid), 3);
  const fixed = new Uint8Array(components * nodeCount(grid)).map(
    (_, k) => nodePosition(grid, Math.floor(k / components))[0] === 0,
  );
  return {
    matrix,
    restraints: { fixed, diagonal: new Float64Array(fixed.length).with(-1, matrix[0]) },
  };
}

test(
  'it solves and differentiates as the direct solver does, on any grid, with voids',
  { tags: ['slow'] },
  () => {
    const counts = fc.array(fc.integer({ min: 1, max: 11 }), { minLength: 2, maxLength: 3 });
    holds(
      fc.property(counts, fc.boolean(), fc.nat(999), (cells, elastic, seed) => {
        const grid = {
          cells,
          size: cells.map((count, axis) => count * randomArray(3, seed, 0.4, 2)[axis]),
        };
        const { matrix, restraints } = setUp(grid, elastic);
        const scales = randomArray(cellCount(grid), seed).map((value) =>
          value < 0.08 ? 1e-9 : value ** 3,
        );
        const [load, other] = [1, 2].map((k) =>
          randomArray(restraints.fixed.length, seed + k, -1, 1),
        );
        const [direct, multigrid] = ['direct', 'multigrid'].map((type) => {
          const system = gridSystem(new Workspace(), grid, matrix, restraints, {
            ...USUAL_SOLVER,
            type,
            tolerance: 1e-8,
          });
          const [state, products] = [
            randomArray(load.length, 5),
            new Float64Array(scales.length).fill(1),
          ];
          system.factor(scales);
          system.solve(load, state);
          system.addProducts(products, 2, other, load);
          return {
            work: dot(load, state),
            held: dot(state, Float64Array.from(restraints.fixed)),
            products,
          };
        });
        expectRelative(multigrid.work, direct.work, 1e-6);
        expect(multigrid.held).toBe(0);
        expectArraysClose(multigrid.products, direct.products, 1e-12);
      }),
      60,
    );
  },
);

test.each([[[13, 7, 7]], [[51, 27, 25]], [[41, 19]], [[701, 307]]])(
  'its steps do not grow with the grid %j, and a solution needs none',
  { tags: ['slow'] },
  (cells) => {
    const grid = { cells, size: cells };
    const { matrix, restraints } = setUp(grid, true);
    const solver = multigridSystem(new Workspace(), grid, matrix, restraints, USUAL_SOLVER);
    const [load, state] = [1, 0].map((value) =>
      new Float64Array(restraints.fixed.length).fill(value),
    );
    solver.factor(new Float64Array(cellCount(grid)).fill(1));
    solver.solve(load, state);
    expect(solver.steps).toBeLessThanOrEqual(12);
    solver.solve(load, state);
    expect(solver.steps).toBe(0);
  },
);

const block = (...cells) => ({
  ...blockCantilever(...cells),
  volumeFraction: 0.3,
  filter: { radius: 1.5 },
  stop: { maxIterations: 40 },
});

test.each(
  Object.entries({
    odd: block(13, 7, 5),
    thin: block(31, 17, 1),
    slender: block(89, 4, 3),
    'with kept void': withChanges(presets['bridge-3d'], {
      'domain.cells': [16, 20, 7],
      'filter.radius': 5,
      volumeFraction: 0.25,
      'stop.maxIterations': 15,
    }),
    'with a Helmholtz filter': { ...block(9, 6, 5), filter: { type: 'helmholtz', radius: 2 } },
    heat: withChanges(presets['heat-tree'], {
      'domain.cells': [12, 11, 12],
      'filter.radius': 5,
      'stop.maxIterations': 30,
    }),
    'a 2D beam': presets['mbb-classic'],
    'a 2D mechanism': presets['inverter-classic'],
  }),
)('a whole run agrees with the direct one: %s', { tags: ['full'] }, async (_, problem) => {
  const direct = await optimize({ ...problem, solver: { type: 'direct' } });
  const multigrid = await optimize({ ...problem, solver: { type: 'multigrid' } });
  expect([direct.solver, multigrid.solver]).toEqual(['multifrontal-cholesky', 'multigrid-cg']);
  expectRelative(multigrid.objective, direct.objective, 1e-3);
});

test(
  'a solve that does not converge is reported, or done again directly',
  { tags: ['slow'] },
  async () => {
    const problem = { ...block(20, 14, 14), stop: { maxIterations: 1 } };
    const refused = await optimize({ ...problem, solver: { type: 'multigrid', maxSteps: 2 } });
    expect(refused).toMatchObject({
      status: 'failed',
      objective: null,
      message: expect.stringContaining('did not converge'),
    });
    const [usual, rescued] = [
      await optimize(problem),
      await optimize({ ...problem, solver: { maxSteps: 2 } }),
    ];
    expect([usual.solver, rescued.solver]).toEqual(['multigrid-cg', 'multifrontal-cholesky']);
    expectRelative(rescued.objective, usual.objective, 1e-8);
  },
);

test('size picks the solver', () => {
  const grids = [
    [150, 50],
    [600, 200],
    [60, 20, 1],
    [1600, 800],
    [32, 16, 16],
  ];
  expect(grids.map((cells) => prefersDirect({ cells }, cells.length))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});
