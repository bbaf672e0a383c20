import { expect, test } from 'vitest';
import { Equilibrium } from '../../src/fem/solve/equilibrium.ts';
import { followLoad, settle } from '../../src/fem/solve/load-stepping.ts';
import { quadTable } from '../../src/fem/elements/cell-table.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { gridConnectivity } from '../../src/mesh/grid.ts';
import { crushable, finiteStrain } from '../../src/physics/finite-strain.ts';
import { expectTrueTangent, forceOf } from '../support/kernels.ts';
import { expectArraysClose, expectRelative, randomArray } from '../support/numbers.ts';

const CORNERS = [
  [0, 0],
  [1.2, 0.1],
  [1, 0.9],
  [-0.1, 1.1],
];

/** W = I² J / 10 + I − 2 ln J, in which every derivative plays a part. */
function mixed(I, J, energy) {
  Object.assign(energy, {
    value: (I * I * J) / 10 + I - 2 * Math.log(J),
    byI: (I * J) / 5 + 1,
    byJ: (I * I) / 10 - 2 / J,
    byII: J / 5,
    byIJ: I / 5,
    byJJ: 2 / J ** 2,
  });
}

/** A shear modulus of 1, and no Poisson effect. */
function soft(I, J, energy) {
  Object.assign(energy, {
    value: I / 2 - 1 - Math.log(J),
    byI: 0.5,
    byJ: -1 / J,
    byJJ: 1 / J ** 2,
  });
}

test('the force is the energy’s slope, and the tangent the force’s', () => {
  const kernel = finiteStrain([quadTable(CORNERS)], 0.7, mixed);
  const state = randomArray(8, 3, -0.15, 0.15);
  const energyAt = (k, step) => kernel(0, state.with(k, state[k] + step), new Float64Array(8));
  const derivatives = state.map((_, k) => (energyAt(k, 1e-6) - energyAt(k, -1e-6)) / 2e-6);
  expectArraysClose(forceOf(kernel, state), derivatives, 1e-8);
  expectTrueTangent(kernel, state);
});

test('a cell that is inside out has no state, unless its law is crushable', () => {
  const flipped = Float64Array.from(CORNERS.flatMap(([, y]) => [0, -1.3 * y]));
  const [plain, kind] = [soft, crushable(soft)].map((law) =>
    finiteStrain([quadTable(CORNERS)], 1, law),
  );
  expect(plain(0, flipped, new Float64Array(8))).toBeNaN();
  expectTrueTangent(kind, flipped);
  const mild = randomArray(8, 4, -0.1, 0.1);
  expect(forceOf(kind, mild)).toEqual(forceOf(plain, mild));
});

/** A block of cells whose nodes lie at `place`. */
function bodyOf(cells, place, held, extra = {}) {
  const mesh = gridConnectivity({ cells });
  const points = Array.from({ length: mesh.nodeCount }, (_, node) =>
    place(node % (cells[0] + 1), Math.floor(node / (cells[0] + 1))),
  );
  const tables = Array.from({ length: cells[0] * cells[1] }, (_, cell) =>
    quadTable([...mesh.cellNodes.subarray(4 * cell, 4 * cell + 4)].map((node) => points[node])),
  );
  const term = {
    kernel: finiteStrain(tables, 1, soft),
    scales: new Float64Array(tables.length).fill(1),
  };
  const fixed = Uint8Array.from(points.flatMap(held));
  const solid = {
    mesh,
    components: 2,
    fixed,
    springs: [],
    terms: [term],
    kind: 'indefinite',
    noise: 1e-13,
    ...extra,
  };
  return { points, body: new Equilibrium(Workspace.acquire(), solid) };
}

test('a distorted patch, pulled by tied nodes against a spring, stretches evenly', () => {
  const end = [4, 10, 16];
  const { points, body } = bodyOf(
    [2, 2],
    (i, j) => (i === 1 && j === 1 ? [1.2, 0.7] : [i, j]),
    ([x, y]) => [x === 0, x === 0 && y === 0],
    { ties: [end], springs: [{ unknowns: [4, 16], weights: [0.5, 0.5], stiffness: 0.25 }] },
  );
  // At a stretch s = 2, the stress is s − 1/s on a height of 2, and the spring is 2 longer.
  const state = new Float64Array(18);
  settle(body, state, state.with(10, 2 * 1.5 + 0.25 * 2));
  expectArraysClose(
    state,
    points.flatMap(([x]) => [x, 0]),
    1e-7,
  );
});

test('a shallow truss follows its closed form, and snaps through at its limit load', () => {
  // One bar from (0, 0) to (1, 0.2), whose upper end slides vertically, with the energy E² / 2.
  const rest = 1.04;
  const forceAt = (y) => (y * (1 + y * y - rest)) / (2 * rest ** 2);
  const kernel = (_, [, sag], force, tangent) => {
    const y = 0.2 + sag;
    force.set([0, forceAt(y)]);
    tangent?.set([0, 0, 0, (1 + 3 * y * y - rest) / (2 * rest ** 2)]);
    return 0;
  };
  const mesh = {
    nodeCount: 2,
    cellStart: Int32Array.of(0, 2),
    cellNodes: Int32Array.of(0, 1),
    centres: [Float64Array.of(0)],
  };
  const terms = [{ kernel, scales: Float64Array.of(1) }];
  const solid = { mesh, components: 1, fixed: Uint8Array.of(1, 0), springs: [], terms };
  const body = new Equilibrium(Workspace.acquire(), { ...solid, kind: 'indefinite', noise: 0 });
  const limit = -forceAt(0.2 / Math.sqrt(3));
  // With no bold steps, Newton's method cannot leap the gap by luck.
  const timid = { tolerance: 1e-9, maxSteps: 6 };
  const heights = followLoad(body, Float64Array.of(0, -1.2 * limit), 4, timid).map(
    ([, sag]) => 0.2 + sag,
  );
  heights.forEach((y, step) => expectRelative(forceAt(y), -0.3 * (step + 1) * limit, 1e-8));
  expect(heights.map((y) => y > 0.2 / Math.sqrt(3))).toEqual([true, true, true, false]);
  expect(heights[3]).toBeLessThan(-0.2);
});
