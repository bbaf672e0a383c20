import { byDensity } from '../../density/method.ts';
import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { surfaceModel } from './model.ts';
import type { ManifoldProblem } from './schema.ts';

export const engine: Engine<ManifoldProblem> = {
  checks,
  ...byDensity(surfaceModel),
  // A pattern on a surface is no density on the domain's grid.
  analyse: undefined,
  idleKeys: () => NO_THICKNESS,
};
