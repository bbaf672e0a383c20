import { byDensity } from '../../density/method.ts';
import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { cellModel } from './model.ts';
import type { MicrostructureProblem } from './schema.ts';

export const engine: Engine<MicrostructureProblem> = {
  checks,
  ...byDensity(cellModel),
  idleKeys: () => NO_THICKNESS,
};
