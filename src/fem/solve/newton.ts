import { NumericalError } from '../../core/errors.ts';
import { clamp } from '../../core/numbers.ts';
import { addScaled } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { DirectSolver } from '../../linalg/direct-solver.ts';
import { Equations, type Model } from '../assembly/equations.ts';

/** R(state) = 0. Residuals and steps hold only the dofs that are free. */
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
  /** step ≈ J⁻¹ R, if it is not found by factoring J afresh. */
  findStep?(state: Float64Array, residual: Float64Array, step: Float64Array): void;
  /** state += scale × T step, if some dofs are not free. */
  advance?(state: Float64Array, scale: number, step: Float64Array): void;
  /** A residual's size, if it is not the solver's. */
  measure?(residual: Float64Array): number;
  /** A system is judged either by its steps, or by its residual. */
  isNegligible?(step: Float64Array, state: Float64Array, share: number): boolean;
  isBalanced?(residual: Float64Array, share: number): boolean;
}

/** What a line search is told of Newton's step. */
export interface Line {
  /** How many steps came before it. */
  count: number;
  /** The state moves along minus this. */
  step: Float64Array;
  /** The residual's size at the step's start. */
  size: number;
  /** Moves the state to a share of the step, and gives the residual's size there: NaN if it has none. */
  moveTo(share: number): number;
}

/** Leaves the state where it last moved it, and returns that share, or 0 if none will do. */
export type LineSearch = (line: Line) => number;

export interface NewtonSettings {
  /** It stops once the error that is left is this share of the state, or of the load. */
  tolerance: number;
  maxSteps: number;
  search?: LineSearch;
}

export const USUAL_NEWTON: NewtonSettings = { tolerance: 1e-8, maxSteps: 25 };

/** A continuation gives up at increments of this share. */
const LEAST_INCREMENT = 1 / 64;

/**
 * Of the shares a = 1, shrink, shrink², …, the first that lowers |R|² by the factor 1 − descent × a. The
 * first few steps may be `bold`: they take any state that has a residual.
 */
export function backtracking({
  descent = 0.5,
  shrink = 0.5,
  least = 1 / 128,
  bold = 0,
} = {}): LineSearch {
  return (line) => {
    for (let share = 1; share >= least; share *= shrink) {
      const most = line.count < bold ? Infinity : (1 - descent * share) * line.size ** 2;
      if (line.moveTo(share) ** 2 <= most) return share;
    }
    return 0;
  };
}

/** Damped Newton along −J⁻¹ R. Improves the state in place, and returns the residual before each step. */
export function newton(
  equations: NonlinearSystem,
  state: Float64Array,
  { tolerance, maxSteps, search = backtracking() } = USUAL_NEWTON,
): number[] {
  const { solver, freeCount, workspace } = equations;
  const [residual, step] = [new Float64Array(freeCount), new Float64Array(freeCount)];
  const sizes: number[] = [];
  const measure = (): number => equations.measure?.(residual) ?? solver.measure(residual);
  const advance = equations.advance?.bind(equations) ?? addScaled;
  let taken = 0;
  function moveTo(share: number): number {
    if (share !== taken) advance(state, taken - share, step);
    taken = share;
    equations.residual(state, residual);
    return measure();
  }
  equations.impose?.(state);
  equations.residual(state, residual);

  while (!equations.isBalanced?.(residual, tolerance)) {
    if (sizes.length >= maxSteps)
      throw new NumericalError(`Newton’s method has not converged in ${maxSteps} steps.`);
    if (equations.findStep) equations.findStep(state, residual, step);
    else {
      equations.linearize(state);
      solver.factor();
      solver.solve(residual, step);
    }
    const size = measure();
    const count = sizes.push(size) - 1;
    workspace.reportProgress?.(clamp(Math.log(size / sizes[0]) / Math.log(tolerance), 0, 1) || 0);
    advance(state, -1, step);
    taken = 1;
    if (equations.linear || equations.isNegligible?.(step, state, tolerance)) break;

    const share = search({ count, step, size, moveTo });
    if (share === 0) throw new NumericalError('Newton’s method found no step that helps.');

    // The old factors tell what error is left, and near the solution they remove it.
    if (share < 1 || !equations.isNegligible) continue;
    if (solver.refine(residual, step, false) && equations.isNegligible(step, state, tolerance)) {
      advance(state, -1, step);
      break;
    }
  }
  return sizes;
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
      state.set(last);
      if (!(error instanceof NumericalError) || increment < LEAST_INCREMENT) throw error;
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
    return { newtonSteps, solver: equations.solver.name };
  });
}
