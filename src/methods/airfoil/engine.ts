import { byLargeDensity } from '../../density/large/method.ts';
import { requireRoomToFactor } from '../../problem/room.ts';
import { requireSI } from '../../problem/units.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { asLarge, designStructure, modelOf } from './plain-structure.ts';
import type { AirfoilProblem } from './schema.ts';
import { analyseWing, designWing } from './two-steps.ts';

export const engine: Engine<AirfoilProblem> = {
  checks,
  *run(problem, context) {
    requireRoomToFactor(problem.domain, 2, 5.6);
    if (!('wing' in problem)) return yield* designStructure(problem, context);
    requireSI(problem, 'A wing is loaded by sea-level air');
    yield* designWing(problem, context);
  },
  analyse: (problem, density, workspace) =>
    'wing' in problem
      ? analyseWing(problem, density, workspace)
      : byLargeDensity(modelOf).analyse(asLarge(problem), density, workspace),
};
