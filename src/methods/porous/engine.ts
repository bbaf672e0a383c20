import { byDensity } from '../../density/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { porousModel } from './model.ts';
import type { PorousProblem } from './schema.ts';

export const engine: Engine<PorousProblem> = {
  checks,
  ...byDensity(porousModel),
};
