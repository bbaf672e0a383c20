// Each law's slopes against differences of its terms, and what Newton's method makes of them.
import { expect, test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { assemble, subtractPullback } from '../../src/fem/assembly/assemble.ts';
import { Constraints } from '../../src/fem/assembly/constraints.ts';
import { Equations } from '../../src/fem/assembly/equations.ts';
import { together } from '../../src/fem/assembly/form.ts';
import { continuation, newton } from '../../src/fem/solve/newton.ts';
import { overCells } from '../../src/fem/elements/quadrature.ts';
import { lagrange, taylorHood } from '../../src/fem/elements/space.ts';
import { Unknowns } from '../../src/fem/assembly/unknowns.ts';
import { optimize, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { discretize } from '../../src/methods/microfluidics/element-pairs.ts';
import { shearThinning } from '../../src/methods/microfluidics/shear-thinning.ts';
import { ion } from '../../src/physics/electrolyte.ts';
import { SIDES, SQUARES } from '../support/meshes.ts';
import { expectTrueGradient, randomArray } from '../support/numbers.ts';

const mesh = SQUARES.triangles(2);
const linear = lagrange(mesh, 1);

function expectTrueDerivatives({ unknowns, law }) {
  const form = [{ over: overCells(mesh), law }];
  const residual = (state) => {
    const value = new Float64Array(unknowns.count);
    assemble(unknowns, form, state, value);
    const pullback = (weights) => {
      const gradient = new Float64Array(unknowns.count);
      subtractPullback(unknowns, form, state, weights, gradient);
      return gradient.map((derivative) => -derivative);
    };
    return { value, pullback };
  };
  expectTrueGradient(residual, randomArray(unknowns.count, 3, -1, 1));
}

test.each(['p2-p1', 'p1-p1', 'pgp-p1', 'pgp-p2'])('Navier-Stokes in %s has true slopes', (pair) =>
  expectTrueDerivatives(discretize(mesh, pair, { density: 7, viscosity: 0.6 })),
);

test('shear thinning has true slopes', () => {
  const unknowns = new Unknowns({ w: linear });
  const law = shearThinning(unknowns.fields.w, { flowIndex: 0.6, wallRate: 10 });
  expectTrueDerivatives({ unknowns, law });
});

test('the electrolyte has true slopes', () => {
  const spaces = { potential: linear, cations: linear, anions: linear, ...taylorHood(mesh) };
  const unknowns = new Unknowns(spaces);
  const all = unknowns.fields;
  expectTrueDerivatives({
    unknowns,
    law: together(ion(all.cations, 1, all, 0.4), ion(all.anions, -1, all, 0.4)),
  });
});

function cavity(density) {
  const square = SQUARES.triangles(10);
  const fluid = { density, viscosity: 1 };
  const { unknowns, flow, law } = discretize(square, 'p2-p1', fluid);
  const constraints = new Constraints(unknowns)
    .prescribe(flow.u, SIDES)
    .prescribe(flow.u, ['ceiling'], ([x]) => 4 * x * (1 - x))
    .prescribe(flow.v, SIDES)
    .prescribe(flow.p, [0]);
  const form = [{ over: overCells(square), law }];
  const model = { unknowns, constraints, form, kind: 'unsymmetric' };
  const equations = new Equations(new Workspace(), model);
  return { fluid, equations, state: new Float64Array(unknowns.count) };
}

test('Newton’s method doubles its digits near the solution', () => {
  const { equations, state } = cavity(100);
  const sizes = newton(equations, state, { tolerance: 1e-13, maxSteps: 10 });
  const [a, b, c] = sizes.filter((size) => size > 1e-12).slice(-3);
  expect(Math.log(c / b) / Math.log(b / a)).toBeGreaterThan(1.7);
});

test('continuation reaches a flow that Newton’s method alone does not', { tags: ['slow'] }, () => {
  const settings = { tolerance: 1e-8, maxSteps: 4 };
  const alone = cavity(600);
  expect(() => newton(alone.equations, alone.state, settings)).toThrow('Newton');
  const { fluid, equations, state } = cavity(600);
  continuation(equations, state, (share) => (fluid.density = 600 * share), settings);
  const residual = new Float64Array(equations.freeCount);
  equations.residual(state, residual);
  expect(fluid.density).toBe(600);
  expect(Math.sqrt(dot(residual, residual))).toBeLessThan(1e-7);
});

test('ions at rest follow Boltzmann’s distribution', { tags: ['slow'] }, async () => {
  const pore = presets['microfluidics-pore'];
  const { fields } = await optimize({ ...pore, pore: { bias: 0 } });
  const wet = [...fields.cations.data.keys()].filter((node) => fields.cations.data[node] > 0);
  const miss = (ions, valence) =>
    Math.max(
      ...wet.map((node) =>
        Math.abs(ions.data[node] - Math.exp((-valence * fields.potential.data[node]) / 25.7)),
      ),
    );
  expect(Math.max(...fields.anions.data)).toBeGreaterThan(1.4);
  expect(Math.max(miss(fields.cations, 1), miss(fields.anions, -1))).toBeLessThan(2e-3);
});
