import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { designOnSurface } from './loop.ts';
import type { ManifoldProblem } from './schema.ts';

export const engine: Engine<ManifoldProblem> = {
  checks,
  run: designOnSurface,
  idleKeys: () => NO_THICKNESS,
};
