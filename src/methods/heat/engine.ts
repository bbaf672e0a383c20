import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import type { HeatProblem } from './schema.ts';
import { byDensity } from '../../density/method.ts';
import { conduction } from '../../density/conduction.ts';

export const engine: Engine<HeatProblem> = {
  checks,
  ...byDensity<HeatProblem>(conduction),
};
