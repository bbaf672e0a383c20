import { byDensity } from '../../density/method.ts';
import type { IdleKeys } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { darcyPhysics } from './physics.ts';
import type { DarcyProblem } from './schema.ts';

export const engine: Engine<DarcyProblem> = {
  checks,
  ...byDensity(darcyPhysics),
  idleKeys: ({ output }): IdleKeys =>
    output ? {} : { scaling: 'it is for a problem with an output' },
};
