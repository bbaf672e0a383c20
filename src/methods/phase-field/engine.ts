import { idleSpreads } from '../../problem/patch-conditions.ts';
import { requireRoomToFactor } from '../../problem/room.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { analysePhases, flowPhases } from './gradient-flow.ts';
import type { PhaseFieldProblem } from './schema.ts';

export const engine: Engine<PhaseFieldProblem> = {
  checks,
  *run(problem, context) {
    const { domain, time } = problem;
    requireRoomToFactor(domain, domain.cells.length, time.stepper === 'quick' ? 14 : 26);
    yield* flowPhases(problem, context);
  },
  idleKeys: (problem) => ({
    'material.voidRatio': 'the paper’s interpolation gives void a thousandth of the stiffness',
    ...idleSpreads(problem),
  }),
  analyse: analysePhases,
};
