import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { designLevelSet } from './evolve-boundary.ts';
import { analyseLevelSet } from './frame.ts';
import type { LevelSetProblem } from './schema.ts';

export const engine: Engine<LevelSetProblem> = {
  checks,
  run: designLevelSet,
  analyse: analyseLevelSet,
  idleKeys: () => ({
    'material.voidRatio': 'the level set’s void always has a thousandth of the stiffness',
  }),
};
