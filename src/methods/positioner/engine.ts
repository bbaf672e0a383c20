import { byDensity } from '../../density/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { stageModel } from './model.ts';
import type { PositionerProblem } from './schema.ts';

export const engine: Engine<PositionerProblem> = {
  checks,
  ...byDensity(stageModel),
};
