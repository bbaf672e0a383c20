import type { Engine } from '../../model/method.ts';
import { checks } from './checks.ts';
import { analyseStage, designStage } from './loop.ts';
import type { PositionerProblem } from './schema.ts';

export const engine: Engine<PositionerProblem> = {
  checks,
  run: designStage,
  analyse: analyseStage,
};
