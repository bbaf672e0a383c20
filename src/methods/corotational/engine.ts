import { byLargeDensity } from '../../density/large/method.ts';
import type { IdleKeys } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { corotationalModel } from './model.ts';
import type { CorotationalProblem } from './schema.ts';

export const engine: Engine<CorotationalProblem> = {
  checks,
  ...byLargeDensity<CorotationalProblem>(corotationalModel, ({ element }) =>
    element === 'shell' ? 6 : 2,
  ),
  idleKeys: ({ element }): IdleKeys =>
    element === 'shell' ? { 'material.plane': 'a shell is in plane stress' } : {},
};
