import { elasticity } from '../../density/elasticity.ts';
import { byDensity } from '../../density/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import type { MechanismProblem } from './schema.ts';

export const engine: Engine<MechanismProblem> = {
  checks,
  ...byDensity<MechanismProblem>(elasticity),
};
