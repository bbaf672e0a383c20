import { largestSize } from '../../fem/solve/equilibrium.ts';
import { difference } from '../../linalg/dense.ts';
import type { Frame } from '../../optimize/frame.ts';
import type { Progress } from '../../optimize/exterior-penalty.ts';

/** An iteration for each design that the optimizer accepts, and one more for the design that it ends on. */
export function* numbered<Step extends Progress<unknown>>(
  course: Generator<Step, Step>,
  maxIterations: number,
): Generator<Pick<Frame, 'iteration' | 'change' | 'outcome'> & { progress: Step }, void> {
  for (let iteration = 1, last: Float64Array | undefined; ; iteration++) {
    const { value: progress, done } = course.next();
    const change = largestSize(difference(progress.design, last ?? progress.design));
    const ending = progress.feasible ? 'converged' : 'infeasible';
    const outcome = done ? ending : iteration >= maxIterations ? 'max-iterations' : undefined;
    yield { progress, iteration, change, outcome };
    if (outcome) return;
    last = progress.design;
  }
}
