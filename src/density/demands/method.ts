import type { Runner } from '../../optimize/frame.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { byDensity } from '../method.ts';
import type { Physics } from '../physics.ts';
import { analyseUnderLimits, designUnderLimits } from './loop.ts';
import { isDemanding, type DemandingProblem } from './settings.ts';
import { tiesFor } from './shaping.ts';
import { studyOf, type Study } from './study.ts';

/** The classic loop wherever it will do, and else the one under limits. */
export function byDemands<Problem extends DemandingProblem>(
  physicsOf: (problem: Problem, context: RunContext) => Physics,
  studyFor = (problem: Problem, context: RunContext): Study =>
    studyOf(problem, physicsOf(problem, context)),
): Runner<Problem> {
  const classic = byDensity<Problem>((problem, context) => {
    const physics = physicsOf(problem, context);
    return { ...physics, ...tiesFor(problem, physics.passive) };
  });
  return {
    *run(problem, context) {
      yield* isDemanding(problem)
        ? designUnderLimits(problem, studyFor(problem, context), context)
        : classic.run(problem, context);
    },
    analyse: (problem, density, workspace) =>
      isDemanding(problem)
        ? analyseUnderLimits(problem, studyFor(problem, { workspace }), density)
        : classic.analyse(problem, density, workspace),
  };
}
