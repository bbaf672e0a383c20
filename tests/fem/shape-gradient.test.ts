import { test } from 'vitest';
import { adjointOf } from '../../src/fem/solve/adjoint.ts';
import { assemble } from '../../src/fem/assembly/assemble.ts';
import { Constraints } from '../../src/fem/assembly/constraints.ts';
import { Equations } from '../../src/fem/assembly/equations.ts';
import { together } from '../../src/fem/assembly/form.ts';
import { newton } from '../../src/fem/solve/newton.ts';
import { alongSides, overCells } from '../../src/fem/elements/quadrature.ts';
import { shapeGradient } from '../../src/fem/assembly/shape-gradient.ts';
import { lagrange } from '../../src/fem/elements/space.ts';
import { Unknowns } from '../../src/fem/assembly/unknowns.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { quadMesh, spaced, splitQuads } from '../../src/mesh/quads.ts';
import { diffusion } from '../../src/physics/diffusion.ts';
import { expectTrueGradient, randomArray } from '../support/numbers.ts';

/** Nonlinear and unsymmetric, with laws that read the place, the normal and slopes along a side. */
function evaluate(workspace, mesh) {
  const unknowns = new Unknowns({ u: lagrange(mesh, 2) });
  const { u } = unknowns.fields;
  const [cells, rim] = [overCells(mesh), alongSides(mesh, 'rim')];
  const drift = (at) => {
    at.product(u.value, 0.5, u.value, u.x);
    at.term(u.value, -Math.sin(at.x + 2 * at.y));
  };
  const exchange = (at) => {
    at.linear(u.value, 1 + at.normalX ** 2, u.value);
    at.linear(u.value, 0.2 * at.normalY, u.x);
  };
  const form = [
    { over: cells, law: together(diffusion(u), drift) },
    { over: rim, law: exchange },
  ];
  const steepness = (at) => {
    at.term(u.y, 2 * at.x * at.state[u.y]);
    return at.x * at.state[u.y] ** 2;
  };
  const outflow = (at) => {
    at.term(u.x, at.normalX * at.y);
    return at.state[u.x] * at.normalX * at.y;
  };
  const functional = [
    { over: cells, law: steepness },
    { over: rim, law: outflow },
  ];
  const constraints = new Constraints(unknowns).prescribe(u, ['held'], 1);
  const equations = new Equations(workspace, { unknowns, constraints, form, kind: 'unsymmetric' });
  const [state, derivatives] = [0, 1].map(() => new Float64Array(unknowns.count));
  newton(equations, state, { tolerance: 1e-12, maxSteps: 20 });
  return {
    value: assemble(unknowns, functional, state, derivatives),
    pullback: (weight) =>
      shapeGradient(
        unknowns,
        functional,
        form,
        state,
        adjointOf(equations, derivatives, state),
      ).map((derivative) => weight * derivative),
  };
}

test.each([
  ['quadrilaterals', (mesh) => mesh],
  ['triangles', splitQuads],
])('the gradient by every point of crooked %s is true', { tags: ['slow'] }, (_, cut) =>
  Workspace.lend((workspace) => {
    const boundary = ([x]) => (x === 0 ? 'held' : 'rim');
    const mesh = cut(quadMesh({ x: spaced(0, 1, 3), y: spaced(0, 1, 2), boundary }));
    const shifts = randomArray(mesh.points.length, 4, -0.08, 0.08);
    expectTrueGradient(
      (points) => evaluate(workspace, { ...mesh, points }),
      mesh.points.map((value, k) => value + shifts[k]),
    );
  }),
);
