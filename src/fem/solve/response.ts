import { dot } from '../../core/numbers.ts';
import type { Operation } from '../../core/operation.ts';
import type { LinearSystem } from '../../linalg/linear-system.ts';

export interface LoadCase {
  load: Float64Array;
  /** The weights l of the measured response lᵀu. Left out, they are the load: the compliance. */
  probe?: Float64Array;
}

export interface Response {
  /** From each cell's scale to Σ lᵀu over the load cases. */
  evaluate: Operation<Float64Array, number>;
  /** The solution u of each load case, at the last evaluation. */
  states: Float64Array[];
}

/**
 * A linear measure of the solution of K(s) u = f, with its adjoint derivative:
 * ∂(lᵀu)/∂sₑ = −λₑᵀ kₑ uₑ, where K λ = l. For compliance λ = u, which saves a solve.
 */
export function linearResponse(system: LinearSystem, cases: LoadCase[]): Response {
  const states = cases.map(({ load }) => new Float64Array(load.length));
  const adjoints = cases.map(({ probe }, index) =>
    probe ? new Float64Array(probe.length) : states[index],
  );
  const gradient = new Float64Array(system.cellCount);

  function pullback(weight: number): Float64Array {
    gradient.fill(0);
    cases.forEach(({ probe }, index) => {
      if (probe) system.solve(probe, adjoints[index]);
      system.addProducts(gradient, -weight, adjoints[index], states[index]);
    });
    return gradient;
  }

  return {
    states,
    evaluate(scales) {
      system.factor(scales);
      let value = 0;
      cases.forEach(({ load, probe }, index) => {
        system.solve(load, states[index]);
        value += dot(probe ?? load, states[index]);
      });
      return { value, pullback };
    },
  };
}
