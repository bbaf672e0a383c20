import type { Engine } from '../contract.ts';
import { idleSpreads } from '../../problem/patch-conditions.ts';
import { checks } from './checks.ts';
import { analyseOnSplines, designOnSplines } from './loop.ts';
import type { IsogeometricProblem } from './schema.ts';

export const engine: Engine<IsogeometricProblem> = {
  checks,
  run: designOnSplines,
  analyse: analyseOnSplines,
  idleKeys: idleSpreads,
};
