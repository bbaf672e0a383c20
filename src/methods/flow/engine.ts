import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import type { FlowProblem } from './schema.ts';
import { byDensity } from '../../density/method.ts';
import { flowModel } from './model.ts';

export const engine: Engine<FlowProblem> = {
  checks,
  ...byDensity(flowModel),
  idleKeys: () => NO_THICKNESS,
};
