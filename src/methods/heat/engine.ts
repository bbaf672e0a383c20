import { conduction } from '../../density/conduction.ts';
import { byDensity } from '../../density/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import type { HeatProblem } from './schema.ts';

export const engine: Engine<HeatProblem> = {
  checks,
  ...byDensity<HeatProblem>(conduction),
};
