import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { analysePorous, designPorous } from './loop.ts';
import type { PorousProblem } from './schema.ts';

export const engine: Engine<PorousProblem> = {
  checks,
  run: designPorous,
  analyse: analysePorous,
};
