import { byDensity } from '../../density/method.ts';
import type { Engine } from '../../model/method.ts';
import { checks } from './checks.ts';
import { darcyPhysics } from './physics.ts';
import type { DarcyProblem } from './schema.ts';

export const engine: Engine<DarcyProblem> = {
  checks,
  ...byDensity(darcyPhysics),
};
