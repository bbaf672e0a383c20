import { InputError, unlessItFails } from '../../core/errors.ts';
import { largestSize } from '../../core/numbers.ts';
import { difference } from '../../linalg/dense.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { nelderMead } from '../../optimize/nelder-mead.ts';
import { outcomeOf } from '../../optimize/stopping.ts';
import { islandsOf } from './families.ts';
import type { Outline } from './outlines.ts';
import type { IceoProblem } from './schema.ts';
import { solveSharp } from './sharp-pump.ts';
import { variablesOf } from './variables.ts';

/** The first simplex, as a share of each variable's range. */
const STEP = 0.1;

/** The problem's own start, in shares of the variables' ranges. */
function ownStart(problem: IceoProblem): Float64Array {
  const variables = variablesOf(problem);
  const given = problem.shape === 'trefoil' ? undefined : problem.initial.variables;
  const path = ['initial', 'variables'];
  if (given && given.length !== variables.length) {
    const names = variables.map(({ name }) => name).join(', ');
    throw new InputError(`Give initial.variables a number for each of ${names}.`, path);
  }
  return Float64Array.from(variables, ({ name, least, most, start }, k) => {
    const value = given?.[k] ?? start;
    if (value >= least && value <= most) return (value - least) / (most - least);
    throw new InputError(`The ${name} starts at ${value}. Put it from ${least} to ${most}.`, path);
  });
}

/**
 * Nelder and Mead's search for the islands that pump most, either way. An iteration is one shape
 * that was meshed and solved, and its frame holds the best so far. A trefoil is only analysed.
 */
export function* searchShapes(
  problem: IceoProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { stop } = problem;
  const variables = variablesOf(problem);
  const fixed = problem.shape === 'trefoil';
  const islandsAt = (shares: Float64Array): Outline[] | undefined =>
    islandsOf(
      problem,
      variables.map(({ least, most }, k) => least + shares[k] * (most - least)),
    );

  const shape = [1, variables.length];
  const resumed =
    !fixed && start?.design.shape.join() === shape.join() && Float64Array.from(start.design.data);
  const design = resumed && islandsAt(resumed) ? resumed : ownStart(problem);
  const first = islandsAt(design);
  if (!first)
    throw new InputError(
      'The islands touch each other or leave the channel. Make them smaller, or move them apart.',
      fixed ? ['trefoil', 'radius'] : ['initial', 'variables'],
    );
  let best = solveSharp(problem, first, workspace);
  let fields = best.fields();
  const search = nelderMead(design, -best.metrics.flowRate, STEP, stop.simplex);
  let trial = search.next();

  for (let iteration = 1, change = 0; ; iteration++) {
    const outcome = outcomeOf(stop, iteration, { converged: fixed || trial.done });
    yield {
      iteration,
      objective: -best.metrics.flowRate,
      change,
      metrics: best.metrics,
      fields: { ...fields, design: () => ({ shape, data: design }) },
      solver: best.solver,
      warnings: [],
      outcome,
    };
    if (outcome) return;

    // A shape that does not fit counts as one that pumps nothing.
    change = 0;
    for (let solved = false; !solved && !trial.done;) {
      const islands = islandsAt(trial.value);
      const solution = islands && unlessItFails(() => solveSharp(problem, islands, workspace));
      if (solution && solution.metrics.flowRate > best.metrics.flowRate) {
        [best, fields] = [solution, solution.fields()];
        change = largestSize(difference(trial.value, design));
        design.set(trial.value);
      }
      trial = search.next(-(solution?.metrics.flowRate ?? 0));
      solved = islands !== undefined;
    }
  }
}
