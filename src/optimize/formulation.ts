// An optimization problem, as `iterate` and the optimizers see it:
// minimize max fᵢ(x), subject to the budgets and the constraints, within the bounds.
import { combine } from '../linalg/dense.ts';
import { atLeast, atMost, type ConstraintCheck } from './constraint-check.ts';
import type { Frame } from './frame.ts';
import { LIMIT_TOLERANCE, type Outcome } from './stopping.ts';

/** A variable whose bounds are equal stays where it is. */
export interface Bounds {
  lower: Float64Array;
  upper: Float64Array;
}

/** A function of the design at one design. The gradient is in an array of its own. */
export interface Response {
  value: number;
  gradient: Float64Array;
}

/** The material beyond what is allowed, in cells: value ≤ 0. It takes no solve, and never gives way to a constraint. */
export interface Budget extends Response {
  /** The value at another design, for the bisection of the optimality criteria. */
  at(trial: Float64Array): number;
  /** The only variables that it depends on, unless it is all. */
  variables?: [start: number, end: number];
  /** What a cell too many costs in the objective's units, if the design may shed its excess slowly. */
  price?: number;
}

/** A response over its limit: value ≤ 1. */
export interface Constraint extends Response {
  /** The same in the problem's units. */
  check: ConstraintCheck;
  /**
   * Set if it stands for a constraint in every cell. The value is then their worst, and the gradient is that of these
   * augmented Lagrangian terms. They are weighed for an objective with derivatives near 1, or if `relative`, a value of 1.
   */
  terms?: { value: number; relative?: boolean };
  /** How the sentence that gives its value begins, unless with its name. */
  subject?: string;
  /** In place of that sentence. */
  failure?: string;
  /** What the user could do if it cannot be met, as in "To mend that, …". */
  remedies?: string[];
}

/** One problem of a continuation, with the step sizes that suit it. Those are shares of a variable's range. */
export interface Stage {
  penalty: number;
  /** Unset without projection. */
  beta?: number;
  /** The next stage begins after so many iterations, or once this one has converged. */
  steps: number;
  /** It does not count as converged before so many. */
  leastSteps?: number;
  move: number;
  /** Of MMA's asymptotes from the design: in the first two steps, and at the least. */
  initialDistance: number;
  leastDistance: number;
  /** MMA's least curvature of the objective, unless it is Svanberg's. More slows the variables that gain little. */
  convexity?: number;
  /** If given, that curvature is for the objective over this, and not for the scaled one. */
  unit?: number;
  /** In the last stage, the move limit then shrinks after `steps` iterations. */
  damped?: boolean;
}

/** What an iteration shows. */
export interface Report extends Omit<Frame, 'iteration' | 'change' | 'outcome'> {
  withinBudget: boolean;
  /** Further steps are pointless, so the run ends at once as infeasible. */
  hopeless?: boolean;
  /** Asked of the last design alone: what makes it of no use, and what else the user should know. */
  conclude?(outcome: Outcome): { fault?: string; notes: string[] };
}

export interface Evaluation {
  /** The largest is minimized. */
  objectives: Response[];
  budgets: Budget[];
  constraints: Constraint[];
  /** `next` is the design after this iteration's update. */
  report(next: Float64Array): Report;
}

export interface Formulation {
  bounds: Bounds;
  start: Float64Array;
  stages: Stage[];
  /** Between two calls of `advance`, it is a function of its arguments alone. It never writes to x. */
  evaluate(x: Float64Array, stage: Stage): Evaluation;
  /** Called after each iteration, for what is updated between designs, such as multipliers. */
  advance?(): void;
  /** For a physics that can buckle: whether the last design's state carries over to x. */
  admits?(x: Float64Array, stage: Stage): boolean;
}

export interface Optimizer {
  /** Called as each stage begins. */
  restart?(stage: Stage): void;
  /** The next design, in an array that the next call may overwrite. */
  step(x: Float64Array, evaluation: Evaluation, move: number): Float64Array;
}

/** response / limit ≤ 1 */
export function upperBound(
  name: string,
  { value, gradient }: Response,
  limit: number,
  tolerance = LIMIT_TOLERANCE,
): Constraint {
  const check = atMost(name, value, limit, tolerance);
  return { value: value / limit, gradient: combine([1 / limit, gradient]), check };
}

/** 2 − response / limit ≤ 1 */
export function lowerBound(name: string, { value, gradient }: Response, limit: number): Constraint {
  const check = atLeast(name, value, limit, LIMIT_TOLERANCE);
  return { value: 2 - value / limit, gradient: combine([-1 / limit, gradient]), check };
}

export function worstOf<Each extends Response>(responses: Each[]): Each {
  return responses.reduce((worst, each) => (each.value > worst.value ? each : worst));
}
