import { assemble, subtractPullback } from '../assembly/assemble.ts';
import type { Equations } from '../assembly/equations.ts';
import type { Form } from '../assembly/form.ts';

/** The λ of Jᵀ λ = ∂Φ/∂u on the free dofs, at a solved state. Both vectors hold all dofs. */
export function adjointOf(
  equations: Equations,
  derivatives: Float64Array,
  state: Float64Array,
): Float64Array {
  const { solver, model, freeCount } = equations;
  const [load, multipliers] = [equations.restrict(derivatives), new Float64Array(freeCount)];

  // Newton's last factors belong to the state before its last step. Refined against the Jacobian
  // at the solution, they nearly always serve.
  if (!model.linear) equations.linearize(state);
  if (!solver.refine(load, multipliers, true)) {
    solver.factor();
    solver.solve(load, multipliers, true);
  }

  return equations.expand(multipliers);
}

/**
 * The discrete adjoint of a functional Φ at a solved state: Jᵀ λ = ∂Φ/∂u on the free dofs, and
 * then dΦ/dg = ∂Φ/∂g − (∂R/∂g)ᵀ λ. Returns that gradient by every dof g that is given or
 * prescribed, in a vector of all dofs; at the free ones it is zero.
 */
export function adjointGradient(
  equations: Equations,
  functional: Form,
  state: Float64Array,
): Float64Array {
  const { unknowns, form } = equations.model;
  const gradient = new Float64Array(state.length);
  assemble(unknowns, functional, state, gradient);
  subtractPullback(unknowns, form, state, adjointOf(equations, gradient, state), gradient);
  return gradient;
}
