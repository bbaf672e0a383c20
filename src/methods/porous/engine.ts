import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import type { PorousProblem } from './schema.ts';
import { byDensity } from '../../density/method.ts';
import { porousModel } from './model.ts';

export const engine: Engine<PorousProblem> = {
  checks,
  ...byDensity(porousModel),
};
