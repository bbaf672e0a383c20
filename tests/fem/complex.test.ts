import { complex, cosh, divide, sqrt } from 'mathjs';
import { expect, test } from 'vitest';
import { adjointGradient } from '../../src/fem/solve/adjoint.ts';
import { integrate } from '../../src/fem/assembly/assemble.ts';
import * as fem from '../../src/fem/assembly/complex.ts';
import { Constraints } from '../../src/fem/assembly/constraints.ts';
import { Equations } from '../../src/fem/assembly/equations.ts';
import { together } from '../../src/fem/assembly/form.ts';
import { newton } from '../../src/fem/solve/newton.ts';
import { atPoints, overCells } from '../../src/fem/elements/quadrature.ts';
import { lagrange } from '../../src/fem/elements/space.ts';
import { partOf, Unknowns } from '../../src/fem/assembly/unknowns.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { quadMesh, spaced } from '../../src/mesh/quads.ts';
import { expectTrueGradient, randomArray } from '../support/numbers.ts';

/** A temperature wave enters a slab: −u″ + i ω u = 0, with u(0) = 1 and an insulated far side. */
function slab(workspace) {
  const boundary = ([x]) => (x === 0 ? 'left' : 'wall');
  const mesh = quadMesh({ x: spaced(0, 1, 12), y: [0, 0.1], boundary });
  const space = lagrange(mesh, 2);
  const unknowns = new Unknowns({ omega: lagrange(mesh, 0), real: space, imaginary: space });
  const { omega, real, imaginary } = unknowns.fields;
  const u = fem.complexVariable(real, imaginary);
  const storage = (at) => {
    fem.complexLinear(at, u.value, 0, at.state[omega.value], u.value);
    fem.complexDerivative(
      at,
      u.value,
      omega.value,
      -at.state[imaginary.value],
      at.state[real.value],
    );
  };
  const equations = new Equations(workspace, {
    unknowns,
    constraints: new Constraints(unknowns)
      .give(omega)
      .prescribe(real, ['left'], 1)
      .prescribe(imaginary, ['left']),
    form: [{ over: overCells(mesh), law: together(fem.complexDiffusion(u), storage) }],
    kind: 'indefinite',
    linear: true,
  });
  /** Re(c u) at the far side. */
  return ([a, b], frequencies) => {
    const law = (at) => {
      fem.complexTerm(at, u.value, a, b);
      return a * at.state[real.value] - b * at.state[imaginary.value];
    };
    const reading = [{ over: atPoints(mesh, [[1, 0]]), law }];
    const state = new Float64Array(unknowns.count);
    partOf(state, omega).set(frequencies);
    newton(equations, state);
    const gradient = partOf(adjointGradient(equations, reading, state), omega);
    return {
      value: integrate(unknowns, reading, state),
      pullback: (weight) => gradient.map((derivative) => weight * derivative),
      solver: equations.solver.name,
    };
  };
}

test('a complex symmetric problem stays symmetric, and meets its closed form', () =>
  Workspace.lend((workspace) => {
    const read = slab(workspace);
    const omega = new Float64Array(12).fill(5);
    const exact = divide(1, cosh(sqrt(complex(0, 5))));
    expect(read([1, 0], omega).value).toBeCloseTo(exact.re, 5);
    expect(read([0, -1], omega).value).toBeCloseTo(exact.im, 5);
    expect(read([1, 0], omega).solver).toMatch(/ldl/i);
  }));

test('the adjoint is true under the convention dJ = Re(g du)', () =>
  Workspace.lend((workspace) => {
    const read = slab(workspace);
    expectTrueGradient((omega) => read([0.6, -1.3], omega), randomArray(12, 3, 1, 8));
  }));
