import { NumericalError } from '../core/errors.ts';
import type { Workspace } from '../linalg/workspace.ts';
import type { DirectSolver } from '../linalg/direct-solver.ts';
import { Equations, type Model } from './equations.ts';

/** R(state) = 0. Residuals and steps hold only the unknowns that are free. */
export interface NonlinearSystem {
  readonly workspace: Workspace;
  readonly freeCount: number;
  readonly solver: DirectSolver;
  /** Then one step solves it. */
  readonly linear?: boolean;
  /** Puts what is prescribed into a state. */
  impose?(state: Float64Array): void;
  residual(state: Float64Array, residual: Float64Array): void;
  /** Fills the solver with the Jacobian. */
  linearize(state: Float64Array): void;
  /** state += scale × step */
  advance(state: Float64Array, scale: number, step: Float64Array): void;
  isNegligible(step: Float64Array, state: Float64Array, share: number): boolean;
}

export interface NewtonSettings {
  /** It stops once the error that is left in the state is this share of the state. */
  tolerance: number;
  maxSteps: number;
}

export const USUAL_NEWTON: NewtonSettings = { tolerance: 1e-8, maxSteps: 25 };

const TRIALS = 8;

/** A continuation gives up at increments of this share. */
const LEAST_INCREMENT = 1 / 64;

/**
 * Damped Newton: of the steps a = 1, ½, ¼, … along −J⁻¹ R, it takes the first that lowers |R|² by the
 * factor 1 − a / 2. Improves the state in place, and returns the residual before each step.
 */
export function newton(
  equations: NonlinearSystem,
  state: Float64Array,
  { tolerance, maxSteps } = USUAL_NEWTON,
): number[] {
  const { solver, freeCount, workspace } = equations;
  const [residual, step] = [new Float64Array(freeCount), new Float64Array(freeCount)];
  const sizes: number[] = [];
  equations.impose?.(state);
  equations.residual(state, residual);

  while (sizes.length < maxSteps) {
    equations.linearize(state);
    solver.factor();
    solver.solve(residual, step);
    const size = solver.measure(residual);
    sizes.push(size);
    workspace.reportProgress?.(Math.min(1, Math.log(size / sizes[0]) / Math.log(tolerance)) || 0);
    equations.advance(state, -1, step);
    if (equations.linear || equations.isNegligible(step, state, tolerance)) return sizes;

    let damping = 1;
    for (let trial = 1; ; trial++) {
      equations.residual(state, residual);
      if (solver.measure(residual) ** 2 <= (1 - damping / 2) * size ** 2) break;
      if (trial === TRIALS) throw new NumericalError('Newton’s method found no step that helps.');
      damping /= 2;
      equations.advance(state, damping, step);
    }

    // The old factors tell what error is left, and near the solution they remove it.
    solver.solve(residual, step);
    if (damping === 1 && equations.isNegligible(step, state, tolerance)) {
      equations.advance(state, -1, step);
      return sizes;
    }
  }
  throw new NumericalError(`Newton’s method has not converged in ${maxSteps} steps.`);
}

/**
 * Newton's method on a path of problems, from an easy one at a share of 0 to the wanted one at 1.
 * It tries the whole way first; increments halve on a failure and double on a success. Returns
 * the number of Newton steps that counted.
 */
export function continuation(
  equations: NonlinearSystem,
  state: Float64Array,
  setShare: (share: number) => void,
  settings = USUAL_NEWTON,
): number {
  const last = state.slice();
  let [reached, increment, steps] = [0, 1, 0];
  while (reached < 1) {
    const share = Math.min(1, reached + increment);
    try {
      setShare(share);
      steps += newton(equations, state, settings).length;
      last.set(state);
      [reached, increment] = [share, 2 * increment];
    } catch (error) {
      increment = (share - reached) / 2;
      if (!(error instanceof NumericalError) || increment < LEAST_INCREMENT) throw error;
      state.set(last);
    }
  }
  return steps;
}

/** For a model that is solved once: it keeps nothing in the workspace. */
export function solveModel(
  workspace: Workspace,
  model: Model,
  state: Float64Array,
  setShare?: (share: number) => void,
): { newtonSteps: number; solver: string } {
  return workspace.briefly(() => {
    const equations = new Equations(workspace, model);
    const newtonSteps = setShare
      ? continuation(equations, state, setShare)
      : newton(equations, state).length;
    return { newtonSteps, solver: equations.jacobian.solver.name };
  });
}
