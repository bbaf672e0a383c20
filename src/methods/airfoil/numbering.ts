import { largestSize } from '../../core/numbers.ts';
import { difference } from '../../linalg/dense.ts';
import type { Progress } from '../../optimize/exterior-penalty.ts';
import type { Frame } from '../../optimize/frame.ts';
import { outcomeOf, type StopRule } from '../../optimize/stopping.ts';

/** An iteration for each design that the optimizer accepts, and one more for the design that it ends on. */
export function* numbered<Step extends Progress<unknown>>(
  course: Generator<Step, Step>,
  stop: StopRule,
): Generator<Pick<Frame, 'iteration' | 'change' | 'outcome'> & { progress: Step }, void> {
  for (let iteration = 1, last: Float64Array | undefined; ; iteration++) {
    const { value: progress, done } = course.next();
    const change = largestSize(difference(progress.design, last ?? progress.design));
    const infeasible = done && !progress.feasible;
    const outcome = outcomeOf(stop, iteration, { converged: done, infeasible });
    yield { progress, iteration, change, outcome };
    if (outcome) return;
    last = progress.design;
  }
}
