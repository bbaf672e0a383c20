import { byLargeDensity } from '../../density/large/method.ts';
import type { Engine } from '../../model/method.ts';
import { checks } from './checks.ts';
import { corotationalModel } from './model.ts';
import type { CorotationalProblem } from './schema.ts';

export const engine: Engine<CorotationalProblem> = {
  checks,
  ...byLargeDensity<CorotationalProblem>(corotationalModel),
};
