import type { Workspace } from '../../linalg/workspace.ts';
import type { Frame, Method, RunContext } from '../../model/method.ts';
import { bendScene } from './bend.ts';
import { checks } from './checks.ts';
import { solveBlood, solveCapillary, solveDuct } from './ducts.ts';
import { kovasznayScene } from './kovasznay.ts';
import { lesson } from './lesson.ts';
import { refineFlow } from './plane-flow.ts';
import { solvePore } from './pore.ts';
import { goal, stored, views } from './presentation.ts';
import { presets } from './presets.ts';
import { schema, type MicrofluidicsInput, type MicrofluidicsProblem } from './schema.ts';
import type { Solution } from './solution.ts';
import { stepScene } from './step.ts';

const PLANE_FLOWS = { bend: bendScene, kovasznay: kovasznayScene, step: stepScene };
const SINGLE_SOLVES = {
  duct: solveDuct,
  blood: solveBlood,
  capillary: solveCapillary,
  pore: solvePore,
};

function* solutionsOf(
  problem: MicrofluidicsProblem,
  workspace: Workspace,
): Generator<Solution, Solution> {
  const { scene } = problem;
  return scene === 'bend' || scene === 'kovasznay' || scene === 'step'
    ? yield* refineFlow(problem, PLANE_FLOWS[scene](problem), workspace)
    : SINGLE_SOLVES[scene](problem, workspace);
}

/** An iteration is one converged solve, on a finer mesh than the last. */
function* run(problem: MicrofluidicsProblem, { workspace }: RunContext): Generator<Frame, void> {
  const solutions = solutionsOf(problem, workspace);
  for (let iteration = 1, last = NaN; ; iteration++) {
    const { value, done } = solutions.next();
    const outcome = done
      ? 'converged'
      : iteration >= problem.stop.maxIterations
        ? 'max-iterations'
        : undefined;
    yield {
      warnings: [],
      ...value,
      iteration,
      change: Math.abs(value.objective - last) || 0,
      outcome,
    };
    if (outcome) return;
    last = value.objective;
  }
}

/** The analyses of Olesen's thesis. Nothing is designed. */
export const microfluidics: Method<MicrofluidicsProblem, MicrofluidicsInput> = {
  id: 'microfluidics',
  subject: 'Microfluidics',
  goal,
  schema,
  presets,
  checks,
  lesson,
  views,
  stored,
  materials: [],
  run,
};
