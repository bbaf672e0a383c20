import type { Engine } from '../contract.ts';
import { requireRoomToFactor } from '../../problem/room.ts';
import { checks } from './checks.ts';
import { analyseStage, designStage } from './loop.ts';
import type { PositionerProblem } from './schema.ts';

export const engine: Engine<PositionerProblem> = {
  checks,
  *run(problem, context) {
    requireRoomToFactor(problem.domain, 2, problem.analysis === 'linear' ? 1.8 : 2.8);
    yield* designStage(problem, context);
  },
  analyse: analyseStage,
};
