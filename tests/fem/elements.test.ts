import { describe, expect, test } from 'vitest';
import { integrate } from '../../src/fem/assembly/assemble.ts';
import { Constraints } from '../../src/fem/assembly/constraints.ts';
import { together } from '../../src/fem/assembly/form.ts';
import { solveModel } from '../../src/fem/solve/newton.ts';
import { alongSides, overCells } from '../../src/fem/elements/quadrature.ts';
import { meshFields } from '../../src/fem/assembly/sampling.ts';
import { lagrange, taylorHood } from '../../src/fem/elements/space.ts';
import { Unknowns } from '../../src/fem/assembly/unknowns.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { diffusion, source } from '../../src/physics/diffusion.ts';
import { streamFunction } from '../../src/physics/flow-fields.ts';
import { inertia, stokesByStress } from '../../src/physics/navier-stokes.ts';
import { SIDES, SQUARES } from '../support/meshes.ts';

const { sin, cos, PI, log2, sqrt } = Math;

function solve(unknowns, constraints, form, kind) {
  const state = new Float64Array(unknowns.count);
  const model = { unknowns, constraints, form, kind, linear: kind !== 'unsymmetric' };
  Workspace.lend((workspace) => solveModel(workspace, model, state));
  return state;
}

/** The L² norm of a function of the state. */
const norm = (unknowns, state, squared) =>
  sqrt(integrate(unknowns, [{ over: overCells(unknowns.mesh), law: squared }], state));

/** −∇²u = f, with the errors of u and of its gradient. */
function poisson(mesh, degree, exact, constrain) {
  const unknowns = new Unknowns({ u: lagrange(mesh, degree) });
  const { u } = unknowns.fields;
  const load = (at) => at.term(u.value, -exact(at.x, at.y)[3]);
  const form = [{ over: overCells(mesh), law: together(diffusion(u), load) }];
  const constraints = new Constraints(unknowns);
  constrain(constraints, u, form);
  const state = solve(unknowns, constraints, form, 'definite');
  const error = (...channels) =>
    norm(unknowns, state, (at) =>
      channels.reduce((sum, k) => sum + (at.state[k] - exact(at.x, at.y)[k]) ** 2, 0),
    );
  return [error(u.value), error(u.x, u.y)];
}

describe.each([
  ['P1', 'triangles', 1],
  ['P2', 'triangles', 2],
  ['P2 unstructured', 'unstructured', 2],
  ['Q1', 'quads', 1],
  ['Q2', 'quads', 2],
])('%s', (_, shape, degree) => {
  test('passes the patch test, with a flux through one side', () => {
    // Quadratic elements hold a quadratic too.
    const c = degree - 1;
    const exact = (x, y) => [1 + 2 * x - 3 * y + c * y * y, 2, 2 * c * y - 3, -2 * c];
    const mesh = SQUARES[shape](4);
    const errors = poisson(mesh, degree, exact, (constraints, u, form) => {
      constraints.prescribe(u, ['left', 'floor', 'ceiling'], ([x, y]) => exact(x, y)[0]);
      form.push({ over: alongSides(mesh, 'right'), law: source(u, 2) });
    });
    expect(Math.max(...errors)).toBeLessThan(1e-11);
  });

  test(
    `converges at order ${degree + 1}, and its gradient at ${degree}`,
    { tags: ['slow'] },
    () => {
      const exact = (x, y) => {
        const value = sin(3 * x) * cos(2 * y);
        return [value, 3 * cos(3 * x) * cos(2 * y), -2 * sin(3 * x) * sin(2 * y), 13 * value];
      };
      const meshes = [16, 32].map(SQUARES[shape]);
      const halvings = log2(meshes[1].cells.length / meshes[0].cells.length) / 2;
      const [coarse, fine] = meshes.map((mesh) =>
        poisson(mesh, degree, exact, (constraints, u) =>
          constraints.prescribe(u, SIDES, ([x, y]) => exact(x, y)[0]),
        ),
      );
      expect(Math.abs(log2(coarse[0] / fine[0]) / halvings - degree - 1)).toBeLessThan(0.15);
      expect(Math.abs(log2(coarse[1] / fine[1]) / halvings - degree)).toBeLessThan(0.15);
    },
  );
});

test.each([
  ['periodic', 2, 1],
  ['antiperiodic', 1, -1],
])('sides that are %s carry a wave that neither would by itself', (_, waves, factor) => {
  const k = waves * PI;
  const exact = (x, y) => {
    const value = sin(k * x + 1) * sin(PI * y);
    const derivatives = [k * cos(k * x + 1) * sin(PI * y), PI * sin(k * x + 1) * cos(PI * y)];
    return [value, ...derivatives, (k * k + PI * PI) * value];
  };
  const [error] = poisson(SQUARES.quads(16), 2, exact, (constraints, u) =>
    constraints.prescribe(u, ['floor', 'ceiling']).periodic([u], 1, factor),
  );
  expect(error).toBeLessThan(1e-3);
});

test.each([
  ['left', 6],
  ['right', -6],
])('a value that is prescribed on the %s holds on the periodic side too', (side, slope) => {
  const exact = (x) => [3 - slope * (x - Number(side === 'right')), -slope, 0, 0];
  const errors = poisson(SQUARES.quads(3), 2, exact, (constraints, u) =>
    constraints.prescribe(u, [side], 3).periodic([u], 1, -1),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-11);
});

describe.each(['triangles', 'quads'])('Taylor-Hood on %s', (shape) => {
  /** A Taylor-Green vortex, which a body force keeps from decaying. */
  function vortex(count, density) {
    const mesh = SQUARES[shape](count);
    const unknowns = new Unknowns(taylorHood(mesh));
    const flow = unknowns.fields;
    const { u, v, p } = flow;
    const exactU = ([x, y]) => sin(PI * x) * cos(PI * y);
    const exactV = ([x, y]) => -cos(PI * x) * sin(PI * y);
    const exactP = ({ x, y }) => (density / 4) * (cos(2 * PI * x) + cos(2 * PI * y) - 2);
    const force = (at) => {
      at.term(u.value, -2 * PI * PI * exactU([at.x, at.y]));
      at.term(v.value, -2 * PI * PI * exactV([at.x, at.y]));
    };
    const law = together(inertia(flow, { density }), stokesByStress(flow), force);
    const constraints = new Constraints(unknowns)
      .prescribe(u, SIDES, exactU)
      .prescribe(v, SIDES, exactV)
      .prescribe(p, [0]);
    const state = solve(unknowns, constraints, [{ over: overCells(mesh), law }], 'unsymmetric');
    const miss = (at) => at.state[p.value] - exactP(at);
    const level = integrate(unknowns, [{ over: overCells(mesh), law: miss }], state);
    return {
      flow,
      state,
      velocity: norm(unknowns, state, (at) => (at.state[u.value] - exactU([at.x, at.y])) ** 2),
      pressure: norm(unknowns, state, (at) => (miss(at) - level) ** 2),
    };
  }

  test('converges at order 3 in the velocity and 2 in the pressure', { tags: ['slow'] }, () => {
    const [coarse, fine] = [24, 48].map((count) => vortex(count, 20));
    expect(Math.abs(log2(coarse.velocity / fine.velocity) - 3)).toBeLessThan(0.2);
    expect(Math.abs(log2(coarse.pressure / fine.pressure) - 2)).toBeLessThan(0.2);
  });

  test('has the stream function of the vortex', { tags: ['slow'] }, () => {
    const { flow, state } = vortex(12, 5);
    const nodes = meshFields(flow.u.space.mesh).nodes().data;
    streamFunction(flow, state).data.forEach((psi, k) =>
      expect(psi).toBeCloseTo((sin(PI * nodes[2 * k]) * sin(PI * nodes[2 * k + 1])) / PI, 3),
    );
  });
});
