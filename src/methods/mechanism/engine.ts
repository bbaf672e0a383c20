import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import type { MechanismProblem } from './schema.ts';
import { byDensity } from '../../density/method.ts';
import { elasticity } from '../../density/elasticity.ts';

export const engine: Engine<MechanismProblem> = {
  checks,
  ...byDensity<MechanismProblem>(elasticity),
};
