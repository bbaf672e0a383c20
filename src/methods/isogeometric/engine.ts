import type { Engine } from '../contract.ts';
import { idleSpreads } from '../../problem/patch-conditions.ts';
import { checks } from './checks.ts';
import type { IsogeometricProblem } from './schema.ts';
import { byDensity } from '../../density/method.ts';
import { splineModel } from './model.ts';

export const engine: Engine<IsogeometricProblem> = {
  checks,
  ...byDensity(splineModel),
  idleKeys: idleSpreads,
};
