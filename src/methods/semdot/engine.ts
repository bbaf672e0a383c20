import type { IdleKeys } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import type { SemdotProblem } from './schema.ts';
import { byDensity } from '../../density/method.ts';
import { semdotModel } from './model.ts';

export const engine: Engine<SemdotProblem> = {
  checks,
  ...byDensity(semdotModel),
  idleKeys: ({ sensitivity }): IdleKeys =>
    sensitivity === 'penalized' ? {} : { penalty: 'only the penalized sensitivity uses it' },
};
