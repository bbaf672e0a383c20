import type { Engine } from '../contract.ts';
import { analyseContact, pushScene } from './analysis.ts';
import { checks } from './checks.ts';
import { designContact } from './pseudo-time.ts';
import type { ContactProblem } from './schema.ts';

export const engine: Engine<ContactProblem> = {
  checks,
  *run(problem, context) {
    if ('target' in problem) return yield* designContact(problem, context);
    const frame = pushScene(problem, context.workspace);
    yield { ...frame, outcome: frame.warnings.length > 0 ? 'infeasible' : 'converged' };
  },
  analyse: analyseContact,
};
