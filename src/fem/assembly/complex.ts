// Time-harmonic fields, Re(u e^{iωt}), as pairs of real variables on the real solver.
//
// One convention holds throughout. Test functions are never conjugated, and the residual is
// Re ∫ w (A u − f). So a matrix K = Kᵣ + i Kᵢ becomes [[Kᵣ, −Kᵢ], [−Kᵢ, −Kᵣ]], which is symmetric if K
// is, and whose transpose stands for K's plain transpose. The derivative of a real function J is the
// complex g = 2 ∂J/∂u for which dJ = Re(g du), and it is stored as a flux is: as (Re g, −Im g).
import type { Law, Point } from './form.ts';
import type { Channel, Variable } from './unknowns.ts';

export type Complex = readonly [real: number, imaginary: number];

export type ComplexChannel = readonly [real: Channel, imaginary: Channel];

export interface ComplexVariable {
  real: Variable;
  imaginary: Variable;
  value: ComplexChannel;
  x: ComplexChannel;
  y: ComplexChannel;
}

export function complexVariable(real: Variable, imaginary: Variable): ComplexVariable {
  return {
    real,
    imaginary,
    value: [real.value, imaginary.value],
    x: [real.x, imaginary.x],
    y: [real.y, imaginary.y],
  };
}

/** The term w[test] × (a + i b). In a functional, a + i b is its derivative g by that channel. */
export function complexTerm(at: Point, test: ComplexChannel, a: number, b: number): void {
  at.term(test[0], a);
  at.term(test[1], -b);
}

/** That term's derivative a + i b by a real channel, such as a design's. */
export function complexDerivative(
  at: Point,
  test: ComplexChannel,
  trial: Channel,
  a: number,
  b: number,
): void {
  at.derivative(test[0], trial, a);
  at.derivative(test[1], trial, -b);
}

/** The term w[test] × (a + i b) × state[trial]. */
export function complexLinear(
  at: Point,
  test: ComplexChannel,
  a: number,
  b: number,
  trial: ComplexChannel,
): void {
  at.linear(test[0], a, trial[0]);
  at.linear(test[1], -a, trial[1]);
  if (b === 0) return;
  at.linear(test[0], -b, trial[1]);
  at.linear(test[1], -b, trial[0]);
}

/** The term w[test] × k × state[trial], where the real k changes at a rate with a real channel. */
export function complexScaled(
  at: Point,
  test: ComplexChannel,
  k: number,
  trial: ComplexChannel,
  by: Channel,
  rate: number,
): void {
  complexLinear(at, test, k, 0, trial);
  complexDerivative(at, test, by, rate * at.state[trial[0]], rate * at.state[trial[1]]);
}

/** ∫ k ∇w·∇u, with the test functions of one variable and the derivatives of another or the same. */
export function complexDiffusion(w: ComplexVariable, u = w, k = 1): Law {
  return (at) => {
    complexLinear(at, w.x, k, 0, u.x);
    complexLinear(at, w.y, k, 0, u.y);
  };
}
