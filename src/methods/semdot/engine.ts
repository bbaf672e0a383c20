import type { IdleKeys } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { analyseShares, designSmoothEdges } from './loop.ts';
import type { SemdotProblem } from './schema.ts';

export const engine: Engine<SemdotProblem> = {
  checks,
  run: designSmoothEdges,
  analyse: analyseShares,
  idleKeys: ({ sensitivity }): IdleKeys =>
    sensitivity === 'penalized' ? {} : { penalty: 'only the penalized sensitivity uses it' },
};
