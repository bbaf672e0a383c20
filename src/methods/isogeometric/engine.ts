import { byDensity } from '../../density/method.ts';
import { idleSpreads } from '../../problem/patch-conditions.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { splineModel } from './model.ts';
import type { IsogeometricProblem } from './schema.ts';

export const engine: Engine<IsogeometricProblem> = {
  checks,
  ...byDensity(splineModel),
  idleKeys: idleSpreads,
};
