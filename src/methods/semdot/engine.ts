import { byDensity } from '../../density/method.ts';
import type { IdleKeys } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { semdotModel } from './model.ts';
import type { SemdotProblem } from './schema.ts';

export const engine: Engine<SemdotProblem> = {
  checks,
  ...byDensity(semdotModel),
  idleKeys: ({ sensitivity }): IdleKeys =>
    sensitivity === 'penalized' ? {} : { penalty: 'only the penalized sensitivity uses it' },
};
