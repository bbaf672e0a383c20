import type { Workspace } from '../../linalg/workspace.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { outcomeOf } from '../../optimize/stopping.ts';
import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { bendScene } from './bend.ts';
import { checks } from './checks.ts';
import { solveDuct } from './ducts.ts';
import { kovasznayScene } from './kovasznay.ts';
import { refineFlow } from './plane-flow.ts';
import { solvePore } from './pore.ts';
import type { MicrofluidicsProblem } from './schema.ts';
import type { Solution } from './solution.ts';
import { stepScene } from './step.ts';

const PLANE_FLOWS = { bend: bendScene, kovasznay: kovasznayScene, step: stepScene };

function* solutionsOf(
  problem: MicrofluidicsProblem,
  workspace: Workspace,
): Generator<Solution, Solution> {
  const { scene } = problem;
  return scene === 'bend' || scene === 'kovasznay' || scene === 'step'
    ? yield* refineFlow(problem, PLANE_FLOWS[scene](problem), workspace)
    : (scene === 'pore' ? solvePore : solveDuct)(problem, workspace);
}

/** An iteration is one converged solve, on a finer mesh than the last. */
function* run(problem: MicrofluidicsProblem, { workspace }: RunContext): Generator<Frame, void> {
  const solutions = solutionsOf(problem, workspace);
  for (let iteration = 1, last = NaN; ; iteration++) {
    const { value, done } = solutions.next();
    const outcome = outcomeOf(problem.stop, iteration, { converged: done });
    const change = Math.abs(value.objective - last) || 0;
    yield { ...value, iteration, change, outcome };
    if (outcome) return;
    last = value.objective;
  }
}

export const engine: Engine<MicrofluidicsProblem> = { checks, run, idleKeys: () => NO_THICKNESS };
