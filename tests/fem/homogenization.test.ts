import fc from 'fast-check';
import { expect, test } from 'vitest';
import { densityFilter } from '../../src/design/filters.ts';
import { periodicConvolution } from '../../src/design/stencil.ts';
import { centreFluxes, lawMatrix, uniformField } from '../../src/fem/elements/strains.ts';
import { periodicCell } from '../../src/fem/solve/homogenization.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { cellCorners, numberOf, placeOf, product } from '../../src/mesh/grid.ts';
import { COUPLED_STRAINS, coupledTensor, EPOXY, PZT_4A } from '../../src/methods/piezo/ceramics.ts';
import { elasticStrains, isotropicTensor, modulusAlong } from '../../src/physics/anisotropy.ts';
import { elasticStiffness } from '../../src/physics/elasticity.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  holds,
  randomArray,
} from '../support/numbers.ts';

const solid = { young: 3, poisson: 0.3, plane: 'stress' };
const soft = { young: 0.2, poisson: 0.1, plane: 'stress' };

/** Stresses in GPa and permittivities in nF/m, so that all entries are alike in size. */
const UNITS = [1e9, 1e9, 1e9, 1e-9, 1e-9].map(Math.sqrt);
const scaled = (A) => A.map((entry, k) => entry / (UNITS[k % 5] * UNITS[Math.floor(k / 5)]));

const LAWS = {
  plane: {
    size: [1.5, 1],
    strains: elasticStrains(2),
    phases: [solid, soft].map((each) => isotropicTensor(each, 2)),
  },
  space: {
    size: [1.5, 1, 0.7],
    strains: elasticStrains(3),
    phases: [solid, soft].map((each) => isotropicTensor(each, 3)),
  },
  coupled: {
    size: [1.5, 1],
    strains: COUPLED_STRAINS,
    phases: [PZT_4A, EPOXY].map((each) => scaled(coupledTensor(each))),
  },
};

/** Swaps the roles of one strain and its flux. Layers share their flux across them, and their strain along them. */
function exchanged(A, pivot) {
  const n = Math.sqrt(A.length);
  const d = A[pivot * (n + 1)];
  return A.map((entry, k) => {
    const [i, j] = [Math.floor(k / n), k % n];
    if (i === pivot) return j === pivot ? 1 / d : -entry / d;
    return j === pivot ? entry / d : entry - (A[i * n + pivot] * A[pivot * n + j]) / d;
  });
}

/** The same array for the cell that is moved round its torus. */
const shifted = (cells, data, by) =>
  data.map(
    (_, cell) =>
      data[
        numberOf(
          cells,
          placeOf(cells, cell).map((place, axis) => (place + by[axis]) % cells[axis]),
        )
      ],
  );

test.each(Object.entries(LAWS))(
  '%s layers have the tensor of the closed form',
  (_, { size, strains, phases }) => {
    const grid = { size, cells: [3, 8, 2].slice(0, size.length) };
    const phaseOf = new Uint8Array(product(grid.cells)).map((_, e) =>
      Number(placeOf(grid.cells, e)[1] < 2),
    );
    const cell = periodicCell(new Workspace(), { grid, strains, phases, phaseOf });
    const { value } = cell.homogenize(Float64Array.from(phaseOf, () => 1));
    const across = strains.terms.flatMap((sum, k) =>
      sum.some(([, axis]) => axis === 1) ? [k] : [],
    );
    const [first, second] = phases.map((A) => across.reduce(exchanged, A));
    const mixed = first.map((entry, k) => 0.75 * entry + 0.25 * second[k]);
    expectArraysClose(value, across.reduce(exchanged, mixed), 1e-10);
  },
);

test.each(Object.entries(LAWS))(
  'a %s cell passes the patch test',
  (_, { size, strains, phases: [A] }) => {
    const count = strains.terms.length;
    const matrix = lawMatrix(size, strains, A);
    const corners = cellCorners({ cells: size.map(() => 1), size });
    const fields = strains.terms.map((_, strain) =>
      Float64Array.from(corners.flatMap((at) => uniformField(strains, strain, at))),
    );
    const energies = fields.flatMap((left) =>
      fields.map((right) =>
        matrix.reduce(
          (sum, entry, k) =>
            sum + left[k % left.length] * entry * right[Math.floor(k / left.length)],
          0,
        ),
      ),
    );
    expectArraysClose(
      energies,
      A.map((entry) => entry * product(size)),
      1e-12,
    );

    const grid = { size, cells: size.map(() => 3) };
    const ones = new Float64Array(product(grid.cells)).fill(1);
    const cell = periodicCell(new Workspace(), { grid, strains, phases: [A] });
    expectArraysClose(cell.homogenize(ones).value, A, 1e-12);
    const state = cell.respond(
      Array(count)
        .fill(0)
        .with(count - 1, 1),
    );
    for (const flux of centreFluxes(grid, strains, () => A, ones, state))
      expectArraysClose(flux, A.subarray(-count), 1e-10);
  },
);

test.each(Object.entries(LAWS))(
  'a %s tensor has a true gradient, and does not care where the cell is cut',
  (_, { size, strains, phases }) => {
    const grid = { size, cells: [4, 3, 2].slice(0, size.length) };
    const { homogenize } = periodicCell(new Workspace(), { grid, strains, phases });
    const scales = randomArray(product(grid.cells), 1, 0.05, 1);
    expectTrueGradient(homogenize, scales);
    expectArraysClose(
      homogenize(shifted(grid.cells, scales, [1, 2, 1])).value,
      homogenize(scales).value,
      1e-10,
    );
  },
);

test.each([2, 3])(
  'in %iD an isotropic tensor gives the usual cell, and one modulus all round',
  (dimensions) => {
    const [sides, tensor] = [[0.5, 2, 1].slice(0, dimensions), isotropicTensor(solid, dimensions)];
    expectArraysClose(
      lawMatrix(sides, elasticStrains(dimensions), tensor),
      elasticStiffness(sides, 1, solid),
      1e-13,
    );
    expectRelative(
      modulusAlong(tensor, dimensions === 2 ? [0.6, 0.8] : [2 / 7, 3 / 7, 6 / 7]),
      3,
      1e-12,
    );
  },
);

test('a periodic filter keeps the volume, and moves with its field', () => {
  const counts = fc.array(fc.integer({ min: 2, max: 7 }), { minLength: 2, maxLength: 3 });
  holds(
    fc.property(counts, fc.double({ min: 1.1, max: 4, noNaN: true }), (cells, radius) => {
      const field = randomArray(product(cells), 3);
      const filter = densityFilter(
        periodicConvolution(new Workspace(), { cells, size: cells }, radius),
        field.length,
      );
      const smooth = filter(field).value.slice();
      expect(smooth.reduce((a, b) => a + b)).toBeCloseTo(
        field.reduce((a, b) => a + b),
        10,
      );
      expectArraysClose(
        filter(shifted(cells, field, [1, 1, 1])).value,
        shifted(cells, smooth, [1, 1, 1]),
        1e-12,
      );
    }),
    15,
  );
});
