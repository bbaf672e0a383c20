// The search for the fastest pump, always in the linear model (chapter 5).
import { unlessItFails } from '../../core/errors.ts';
import { largestSize } from '../../core/numbers.ts';
import { combine, difference } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { lbfgsb } from '../../optimize/lbfgsb.ts';
import { movingAsymptotes, SVANBERG_SETTINGS } from '../../optimize/mma.ts';
import { convergenceTest, outcomeOf } from '../../optimize/stopping.ts';
import { DesignSpace, type Trial } from './design.ts';
import { describe } from './report.ts';
import type { PumpProblem } from './schema.ts';

/** The thesis stops once two steps in a row have changed the velocity by less than this share. */
const STALL = { stall: 1e-5, window: 3 };

/** MMA wants an objective of about 1 or more, and velocities are hundredths. */
const SCALE = 100;

function* byQuasiNewton(space: DesignSpace, workspace: Workspace, found: Trial): Generator<Trial> {
  const start = { x: found.shares, found, gradient: found.gradient() };
  for (const step of lbfgsb((shares) => space.analyse(workspace, shares), start, space.bounds, 0.2))
    yield step.found;
}

function* byAsymptotes(
  space: DesignSpace,
  workspace: Workspace,
  trial: Trial,
  move: number,
): Generator<Trial> {
  const settings = { ...SVANBERG_SETTINGS, move, leastDistance: 1e-5 };
  const update = movingAsymptotes(space.bounds, space.limits(trial.shares).length, settings);
  for (;;) {
    const { shares } = trial;
    const aim = update(shares, combine([SCALE, trial.gradient()]), space.limits(shares));
    const towards = (part: number): Trial =>
      space.analyse(workspace, combine([1 - part, shares], [part, aim]));
    // A step that tangles an outline is cut short.
    trial = unlessItFails(() => towards(1)) ?? unlessItFails(() => towards(0.3)) ?? towards(0.05);
    yield trial;
  }
}

/**
 * Olesen: solve for the potential and its adjoint, and let a quasi-Newton method move the frequency and a few
 * sizes, or MMA a coating or an outline.
 */
export function* designPump(
  problem: PumpProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { stop } = problem;
  const space = new DesignSpace(problem);
  const { move } = space.layout;
  let trial = space.analyse(workspace, space.first(start));
  const trials =
    move && space.freeCount > 1
      ? byAsymptotes(space, workspace, trial, move)
      : byQuasiNewton(space, workspace, trial);

  const hasConverged = convergenceTest({ ...STALL, change: stop.change });
  for (let iteration = 1, change = 0; ; iteration++) {
    const converged =
      space.freeCount === 0 || hasConverged(iteration > 1 ? change : Infinity, trial.value);
    const outcome = outcomeOf(stop, iteration, { converged });
    yield { ...describe(problem, space, trial), iteration, change, outcome };
    if (outcome) return;

    // A search that finds nothing better stays where it is, and so has converged.
    const last = trial;
    const next = trials.next();
    if (!next.done) trial = next.value;
    change = largestSize(difference(trial.shares, last.shares));
  }
}
