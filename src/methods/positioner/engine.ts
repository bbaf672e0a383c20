import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import type { PositionerProblem } from './schema.ts';
import { byDensity } from '../../density/method.ts';
import { stageModel } from './model.ts';

export const engine: Engine<PositionerProblem> = {
  checks,
  ...byDensity(stageModel),
};
