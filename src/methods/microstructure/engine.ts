import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { analyseCell, designCell } from './loop.ts';
import type { MicrostructureProblem } from './schema.ts';

export const engine: Engine<MicrostructureProblem> = {
  checks,
  run: designCell,
  analyse: analyseCell,
  idleKeys: () => NO_THICKNESS,
};
