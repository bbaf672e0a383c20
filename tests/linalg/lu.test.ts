import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumericalError } from '../../src/core/errors.ts';
import { DirectSolver } from '../../src/linalg/direct-solver.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { gridConnectivity } from '../../src/mesh/grid.ts';
import { expectArraysClose, holds, randomArray } from '../support/numbers.ts';

/** A grid with `width` unknowns at each node. `entry` sees a random number and the two unknowns. */
function system(cells, width, kind, seed, entry) {
  const grid = gridConnectivity({ cells });
  const cellNodes = Int32Array.from(
    Array.from(grid.cellNodes).flatMap((node) =>
      Array.from({ length: width }, (_, k) => width * node + k),
    ),
  );
  const cellStart = grid.cellStart.map((start) => width * start);
  const mesh = { ...grid, nodeCount: width * grid.nodeCount, cellStart, cellNodes };
  const solver = new DirectSolver(new Workspace(), mesh, kind);
  const values = solver.matrices.values.array;
  const size = 4 * width;
  const random = randomArray(values.length, seed, -1, 1);
  const entries = [];
  for (let k = 0; k < values.length; k++) {
    const [cell, b, a] = [Math.floor(k / size ** 2), Math.floor(k / size) % size, k % size];
    const drawn = kind === 'unsymmetric' || a >= b ? k : (cell * size + a) * size + b;
    const [row, column] = [a, b].map((place) => cellNodes[size * cell + place]);
    values[k] = entry(random[drawn], row, column);
    entries.push([row, column, values[k]]);
  }
  function times(vector, transposed) {
    const product = new Float64Array(vector.length);
    for (const [row, column, value] of entries)
      product[transposed ? column : row] += value * vector[transposed ? row : column];
    return product;
  }
  return { solver, times, count: mesh.nodeCount };
}

function expectSolved({ solver, times, count }, scaleOf = () => 1) {
  solver.factor();
  for (const transposed of [false, true]) {
    const wanted = randomArray(count, 5, -1, 1);
    const solution = new Float64Array(count);
    solver.solve(
      times(
        wanted.map((value, i) => value / scaleOf(i)),
        transposed,
      ),
      solution,
      transposed,
    );
    expectArraysClose(
      solution.map((value, i) => value * scaleOf(i)),
      wanted,
      1e-6,
    );
  }
}

const grids = fc.array(fc.integer({ min: 1, max: 14 }), { minLength: 2, maxLength: 2 });

test.each(['unsymmetric', 'indefinite'])(
  'random %s matrices are solved, and their transposes',
  { tags: ['slow'] },
  (kind) => {
    holds(
      fc.property(grids, fc.integer({ min: 1, max: 5 }), fc.nat(), (cells, width, seed) => {
        const diagonal = (row) => (row % 3 ? 3 : -3) * Math.sqrt(width);
        const entry = (random, row, column) => random + (row === column ? diagonal(row) : 0);
        expectSolved(system(cells, width, kind, seed, entry));
      }),
    );
  },
);

test.each([
  ['unsymmetric', 'multifrontal-lu'],
  ['indefinite', 'multifrontal-ldlt'],
])(
  '%s saddle points are solved whatever the units of their unknowns',
  { tags: ['slow'] },
  (kind, name) => {
    holds(
      fc.property(grids, fc.nat(), (cells, seed) => {
        const scaleOf = (unknown) => [1e-5, 1, 1e6][unknown % 3];
        const entry = (random, row, column) =>
          row % 3 === 2 && column % 3 === 2
            ? 0
            : scaleOf(row) * scaleOf(column) * (random + (row === column ? 9 : 0));
        const made = system(cells, 3, kind, seed, entry);
        expectSolved(made, scaleOf);
        expect(made.solver.name).toBe(name);
      }),
    );
  },
);

test('rows are exchanged where no diagonal entry will do', () => {
  const entry = (random, row, column) =>
    row === column ? 0 : random + ((row ^ 1) === column ? 8 : 0);
  for (const kind of ['unsymmetric', 'indefinite']) expectSolved(system([9, 7], 2, kind, 1, entry));
});

test('a singular system is refused', () => {
  const { solver, count } = system([5, 4], 1, 'unsymmetric', 1, (_, row, column) =>
    row === column ? 3 : -1,
  );
  expect(() => {
    solver.factor();
    solver.solve(new Float64Array(count).fill(1), new Float64Array(count));
  }).toThrow(NumericalError);
});
