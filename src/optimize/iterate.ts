// The one loop of every density method: evaluate, update, test for convergence, and go on to the next stage.
import { combine } from '../linalg/dense.ts';
import type { Evaluation, Formulation, Optimizer, Stage } from './formulation.ts';
import type { Frame } from './frame.ts';
import { convergenceTest, infeasibilityTest, outcomeOf, type StopRule } from './stopping.ts';
import { verdictOn } from './verdict.ts';

/** Move-limit damping: the factor for each iteration, which is nearer 1 while a constraint is far from met. */
const DAMPING = { rate: 0.96, slowRate: 0.99, nearlyMet: 1.02, least: 0.02 };

/** A step that doubles the worst constraint has cut a member. This share of it is kept, and later steps are shorter. */
const COLLAPSE = { growth: 2, share: 0.3, damping: 0.7, tries: 3 };

/** A step that the physics does not admit is halved so many times, and then taken as it is. */
const MOST_HALVINGS = 2;

function largestChange(x: Float64Array, next: Float64Array): number {
  let change = 0;
  for (let j = 0; j < x.length; j++) change = Math.max(change, Math.abs(next[j] - x[j]));
  return change;
}

/** The largest ratio of a response to its limit, and at least 1. */
const violationOf = ({ constraints }: Evaluation): number =>
  constraints.reduce((worst, { value }) => Math.max(worst, value), 1);

/** Goes from x to `next`, or part of the way if the whole step does harm. */
function stepTowards(
  formulation: Formulation,
  stage: Stage,
  [x, next]: Float64Array[],
  violation: number,
): { x: Float64Array; evaluation: Evaluation; collapses: number } {
  const shorten = (share: number): Float64Array => combine([share, next], [1 - share, x]);
  for (let k = 0; k < MOST_HALVINGS && formulation.admits?.(next, stage) === false; k++)
    next = shorten(0.5);
  for (let collapses = 0; ; collapses++) {
    const evaluation = formulation.evaluate(next, stage);
    if (collapses === COLLAPSE.tries || violationOf(evaluation) <= COLLAPSE.growth * violation)
      return { x: next, evaluation, collapses };
    next = shorten(COLLAPSE.share);
  }
}

/** Yields a frame for each iteration. The last has an outcome. */
export function* iterate(
  formulation: Formulation,
  optimizer: Optimizer,
  stop: StopRule,
): Generator<Frame, void> {
  let [x, iteration] = [formulation.start, 0];

  for (const stage of formulation.stages) {
    const last = stage === formulation.stages.at(-1);
    const [hasConverged, isInfeasible] = [stop.test ?? convergenceTest(stop), infeasibilityTest()];
    let [evaluation, move] = [formulation.evaluate(x, stage), stage.move];
    const damp = (rate: number): number => Math.max(DAMPING.least * stage.move, rate * move);
    optimizer.restart?.(stage);

    for (let step = 1; ; step++) {
      const violation = violationOf(evaluation);
      if (last && stage.damped && step > stage.steps)
        move = damp(violation < DAMPING.nearlyMet ? DAMPING.rate : DAMPING.slowRate);
      const next = optimizer.step(x, evaluation, move).slice();
      const change = largestChange(x, next);

      const { withinBudget, hopeless, conclude, ...frame } = evaluation.report(next);
      const met = evaluation.constraints.every(({ check }) => check.met);
      // A full step is never convergence, however small the move limit.
      const moved = change > move / 2 ? Infinity : change;
      const atRest = hasConverged(moved, frame.objective) && step >= (stage.leastSteps ?? 1);
      const converged = atRest && met && withinBudget;
      // A damped run comes to rest by force. Any other must do so by itself before it is given up.
      const stalled = last && step > stage.steps && isInfeasible(met ? 1 : violation);
      const stuck = stalled && (stage.damped ?? atRest);
      const outcome = outcomeOf(stop, ++iteration, {
        converged: converged && last,
        infeasible: stuck || hopeless,
      });
      if (outcome) {
        const conclusion = conclude?.(outcome);
        const verdict = verdictOn(outcome, evaluation.constraints, frame.warnings, conclusion);
        yield { ...frame, iteration, change, ...verdict };
        return;
      }
      yield { ...frame, iteration, change };

      formulation.advance?.();
      if (!last && (converged || step >= stage.steps)) {
        x = next;
        break;
      }
      const taken = stepTowards(formulation, stage, [x, next], violation);
      ({ x, evaluation } = taken);
      move = damp(COLLAPSE.damping ** taken.collapses);
    }
  }
}
