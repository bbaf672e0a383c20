import { clamp, roundToDigits } from '../core/numbers.ts';
import { projects, type DensityProblem } from './schema.ts';

/** The settings of one stretch of a run. */
export interface Stage {
  penalty: number;
  /** Unset without projection. */
  beta?: number;
  /** A sharp projection magnifies each step, so steps are divided by this. */
  caution: number;
}

const PENALTY_STEP = 0.5;

/**
 * Continuation solves easier problems first: the penalty rises from 1, and then β doubles from 1.
 * Without it there is one stage.
 */
export function stagesOf(problem: Omit<DensityProblem, 'interpolation'>): Stage[] {
  const { penalty, projection, continuation } = problem;
  let beta = continuation.beta ? Math.min(1, projection.beta) : projection.beta;
  const stages: Stage[] = [];
  const add = (value: number): number =>
    stages.push(
      projects(problem)
        ? { penalty: value, beta, caution: clamp(beta / 2, 1, 4) }
        : { penalty: value, caution: 1 },
    );

  const { from = 1, step = PENALTY_STEP } = continuation;
  for (let count = 0; continuation.penalty && from + count * step < penalty - 1e-9; count++)
    add(roundToDigits(from + count * step, 12));
  add(penalty);
  while (projects(problem) && beta < projection.beta) {
    beta = Math.min(2 * beta, projection.beta);
    add(penalty);
  }
  return stages;
}

const STALL_WINDOW = 20;

/** Under a projection, variables far from the step drift for ever with no effect on the density. */
const PROJECTED_STALL = 1e-3;

/** Call it once an iteration: has the design stood still, or the objective stalled? */
export function restDetector(
  { stop, optimizer }: Pick<DensityProblem, 'stop'> & { optimizer: { move: number } },
  { beta, caution }: Omit<Stage, 'penalty'> = { caution: 1 },
  window = STALL_WINDOW,
): (change: number, objective: number) => boolean {
  const stall = stop.stall ?? (beta === undefined ? 0 : PROJECTED_STALL);
  // A full step is never rest, however small the move limit.
  const still = Math.min(stop.change, optimizer.move / caution / 2);
  const recent: number[] = [];
  return (change, objective) => {
    if (recent.push(objective) > window) recent.shift();
    const spread = Math.max(...recent) - Math.min(...recent);
    return change <= still || (recent.length === window && spread < stall * Math.abs(objective));
  };
}
