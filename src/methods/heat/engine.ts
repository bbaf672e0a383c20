import { byDemands } from '../../density/demands/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { heatPhysics } from '../../density/objectives/heat.ts';
import type { HeatProblem } from './schema.ts';

export const engine: Engine<HeatProblem> = {
  checks,
  ...byDemands<HeatProblem>(heatPhysics),
};
