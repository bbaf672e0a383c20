// How a check gets our value: from runs, and from analyses of given densities.
import { withChanges, type Changes } from '../core/paths.ts';
import type { Field } from '../mesh/field.ts';
import type { Frame } from '../optimize/frame.ts';

/** The last frame of a run, with the objective and the metrics of every iteration. */
export interface Solution extends Pick<Frame, 'objective' | 'metrics'> {
  history: Pick<Frame, 'objective' | 'metrics'>[];
  /** Empty for a method that has none. */
  density: Field;
  design: Field;
}

/** Runs a problem to its end, afresh or resuming a design. Checks that ask for the same fresh run share it. */
export type Solve = (problem: object, design?: Field) => Solution;

/** Reads a number from the analysis of a density as it is given. */
export type Analyse = (
  problem: object,
  density: Field<ArrayLike<number>>,
  read: (frame: Frame) => number,
) => number;

export type Reading = (solve: Solve, analyse: Analyse) => number;

/** The problem cut short to the analysis of its start. */
export function firstIteration<Problem>(problem: Problem, changes: Changes = {}): Problem {
  return withChanges(problem, { 'stop.maxIterations': 1, ...changes });
}

export function metric(problem: object, name: string, factor = 1): Reading {
  return (solve) => factor * solve(problem).metrics[name];
}

/** A run's last objective, or that of an iteration. */
export function objectiveAt(problem: object, iteration = 0): Reading {
  return (solve) => solve(problem).history.at(iteration - 1)?.objective ?? NaN;
}

export function iterations(problem: object): Reading {
  return (solve) => solve(problem).history.length;
}

export function ratio(first: Reading, second: Reading): Reading {
  return (...tools) => first(...tools) / second(...tools);
}
