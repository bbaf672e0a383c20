import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { analyseFlow, designFlow } from './loop.ts';
import type { FlowProblem } from './schema.ts';

export const engine: Engine<FlowProblem> = {
  checks,
  run: designFlow,
  analyse: analyseFlow,
  idleKeys: () => NO_THICKNESS,
};
