import { byDensity } from '../../density/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { piezoPhysics } from './physics.ts';
import type { PiezoProblem } from './schema.ts';

export const engine: Engine<PiezoProblem> = {
  checks,
  ...byDensity(piezoPhysics),
};
