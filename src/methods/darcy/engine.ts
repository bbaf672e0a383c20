import { byDensity } from '../../density/method.ts';
import type { IdleKeys } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { darcyModel } from './model.ts';
import type { DarcyProblem } from './schema.ts';

export const engine: Engine<DarcyProblem> = {
  checks,
  ...byDensity(darcyModel),
  idleKeys: ({ output }): IdleKeys =>
    output ? {} : { scaling: 'it is for a problem with an output' },
};
