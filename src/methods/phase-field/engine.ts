import type { Engine } from '../../model/method.ts';
import { checks } from './checks.ts';
import { analysePhases, flowPhases } from './loop.ts';
import type { PhaseFieldProblem } from './schema.ts';

export const engine: Engine<PhaseFieldProblem> = {
  checks,
  run: flowPhases,
  analyse: analysePhases,
};
