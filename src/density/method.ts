import type { Runner } from '../optimize/frame.ts';
import type { RunContext } from '../optimize/frame.ts';
import { analyseDensity, designByDensity } from './loop.ts';
import type { Physics } from './physics.ts';
import type { DensityProblem } from './schema.ts';

/** The two things that the density loop can do with a physics. */
export function byDensity<Problem extends DensityProblem>(
  physicsOf: (problem: Problem, context: RunContext) => Physics,
): Required<Runner<Problem>> {
  return {
    *run(problem, context) {
      yield* designByDensity(problem, physicsOf(problem, context), context);
    },
    analyse: (problem, density, workspace) =>
      analyseDensity(problem, physicsOf(problem, { workspace }), density),
  };
}
