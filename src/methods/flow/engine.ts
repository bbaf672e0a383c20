import { byDensity } from '../../density/method.ts';
import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { flowModel } from './model.ts';
import type { FlowProblem } from './schema.ts';

export const engine: Engine<FlowProblem> = {
  checks,
  ...byDensity(flowModel),
  idleKeys: () => NO_THICKNESS,
};
