import fc from 'fast-check';
import { lusolve } from 'mathjs';
import { expect, test } from 'vitest';
import { NumericalError } from '../../src/core/errors.ts';
import { seeded } from '../../src/core/random.ts';
import { CellMatrices } from '../../src/linalg/cell-matrices.ts';
import { Cholesky } from '../../src/linalg/cholesky.ts';
import { analyse } from '../../src/linalg/fronts.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { gridConnectivity } from '../../src/mesh/grid.ts';
import { expectArraysClose, holds, randomArray } from '../support/numbers.ts';

/** Cells of 1 to 6 nodes that lie near one another. Some repeat a node, as periodic cells do. */
function randomMesh(random, nodeCount, cellCount, dimension) {
  const cells = Array.from({ length: cellCount }, () => {
    const first = Math.floor(random() * nodeCount);
    return Array.from(
      { length: 1 + Math.floor(6 * random()) },
      () => (first + Math.floor(5 * random())) % nodeCount,
    );
  });
  const cellStart = [0];
  for (const cell of cells) cellStart.push(cellStart.at(-1) + cell.length);
  const centres = Array.from({ length: dimension }, (_, axis) =>
    Float64Array.from(cells, (cell) => (axis === 0 ? cell[0] : Math.round(3 * random()))),
  );
  return {
    nodeCount,
    cellStart: new Int32Array(cellStart),
    cellNodes: new Int32Array(cells.flat()),
    centres,
  };
}

/** Random positive definite cell matrices on a mesh, with the dense matrix that they sum to. */
function randomSystem(random, mesh, perNode, workspace = new Workspace()) {
  const analysis = analyse(mesh, perNode);
  const { dofCount, cellStart, cellDofs } = analysis;
  const fixed = Uint8Array.from({ length: dofCount }, () => Number(random() < 0.15));
  const diagonal = Float64Array.from({ length: dofCount }, () => (random() < 0.2 ? random() : 0));
  const cells = Array.from({ length: cellStart.length - 1 }, (_, cell) => {
    const unknowns = [...cellDofs.subarray(cellStart[cell], cellStart[cell + 1])];
    const noise = unknowns.map(() => unknowns.map(() => random() - 0.5));
    const matrix = noise.map((row, i) =>
      row.map((entry, j) => entry + noise[j][i] + (i === j ? 1 + row.length : 0)),
    );
    return { unknowns, matrix };
  });
  const valueStart = [0];
  for (const { unknowns } of cells) valueStart.push(valueStart.at(-1) + unknowns.length ** 2);
  const values = new Float64Array(cells.flatMap(({ matrix }) => matrix.flat()));
  const matrices = new CellMatrices(workspace, analysis, values, new Int32Array(valueStart));
  const solver = new Cholesky(workspace, analysis, matrices, { fixed, diagonal });

  function denseSolve(scales, load) {
    const used = new Set(cellDofs);
    const free = (i) => used.has(i) && !fixed[i];
    const dense = Array.from(load, (_, i) =>
      Array.from(load, (_, j) => (i !== j ? 0 : free(i) ? diagonal[i] : 1)),
    );
    cells.forEach(({ unknowns, matrix }, cell) =>
      unknowns.forEach((i, a) =>
        unknowns.forEach(
          (j, b) => (dense[i][j] += free(i) && free(j) ? scales[cell] * matrix[a][b] : 0),
        ),
      ),
    );
    return lusolve(
      dense,
      Array.from(load, (entry, i) => (free(i) ? entry : 0)),
    ).flat();
  }
  return { cells, matrices, solver, denseSolve, dofCount };
}

function expectDenseAnswer({ cells, solver, denseSolve, dofCount }, seed) {
  const scales = randomArray(cells.length, seed, 0.01, 1);
  const load = randomArray(dofCount, seed + 1, -1, 1);
  const solution = new Float64Array(dofCount);
  solver.factor(scales);
  solver.solve(load, solution);
  expectArraysClose(solution, denseSolve(scales, load), 1e-11);
}

const count = (min, max) => fc.integer({ min, max });

test(
  'agrees with a dense solve on random meshes, with unknowns that vary by node',
  { tags: ['slow'] },
  () => {
    holds(
      fc.property(
        fc.nat(),
        count(1, 40),
        count(1, 120),
        count(1, 3),
        (seed, nodes, cells, dimension) => {
          const random = seeded(seed);
          const mesh = randomMesh(random, nodes, cells, dimension);
          const perNode = Int32Array.from({ length: nodes }, () => 1 + Math.floor(4 * random()));
          expectDenseAnswer(randomSystem(random, mesh, perNode), seed);
        },
      ),
    );
  },
);

test(
  'agrees with a dense solve on grids, again after refactoring, in memory used before',
  { tags: ['slow'] },
  () => {
    holds(
      fc.property(
        fc.nat(),
        count(1, 9),
        count(1, 7),
        count(1, 3),
        (seed, columns, rows, perNode) => {
          const workspace = Workspace.acquire();
          const system = randomSystem(
            seeded(seed),
            gridConnectivity({ cells: [columns, rows] }),
            perNode,
            workspace,
          );
          expectDenseAnswer(system, seed);
          expectDenseAnswer(system, seed + 7);
          workspace.release();
        },
      ),
      25,
    );
  },
);

test.each([-1, NaN])('refuses cells scaled by %d, and works again afterwards', (scale) => {
  const system = randomSystem(seeded(1), gridConnectivity({ cells: [8, 6] }), 2);
  const scales = new Float64Array(48).fill(1).fill(scale, 30);
  expect(() => system.solver.factor(scales)).toThrow(NumericalError);
  expectDenseAnswer(system, 2);
});

test('cell products equal leftᵀ k right, for odd and even orders', () => {
  const random = seeded(3);
  const { cells, matrices, dofCount } = randomSystem(random, randomMesh(random, 20, 30, 2), 1);
  const [left, right] = [4, 5].map((seed) => randomArray(dofCount, seed, -1, 1));
  const sums = new Float64Array(30).fill(1);
  matrices.addProducts(sums, -2, left, right);
  const expected = cells.map(({ unknowns, matrix }) =>
    unknowns
      .flatMap((i, a) => unknowns.map((j, b) => -2 * left[i] * matrix[a][b] * right[j]))
      .reduce((sum, term) => sum + term, 1),
  );
  expectArraysClose(sums, expected, 1e-13);
});

test('the factor grows as n log n, and the analysis is reused', () => {
  const fill = (side) =>
    analyse(gridConnectivity({ cells: [side, side] }), 1).factorLength / side ** 2;
  // A band would double the fill per node; nested dissection adds 31/4 for each halving.
  expect(fill(128) - fill(64)).toBeLessThan(9);
  const again = () => analyse(gridConnectivity({ cells: [5, 4] }), 2);
  expect(again()).toBe(again());
});
