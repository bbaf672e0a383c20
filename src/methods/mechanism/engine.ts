import { byDemands } from '../../density/demands/method.ts';
import { structureStudy } from '../../density/demands/structure.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { mechanismPhysics } from '../../density/objectives/mechanism.ts';
import type { MechanismProblem } from './schema.ts';

export const engine: Engine<MechanismProblem> = {
  checks,
  ...byDemands<MechanismProblem>(mechanismPhysics, structureStudy),
};
