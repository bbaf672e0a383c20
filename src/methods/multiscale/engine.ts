import type { Engine } from '../contract.ts';
import { densityWarnings } from '../../problem/units.ts';
import { checks } from './checks.ts';
import type { MultiscaleProblem } from './schema.ts';
import { byDensity } from '../../density/method.ts';
import { twoScaleModel } from './model.ts';

export const engine: Engine<MultiscaleProblem> = {
  checks,
  ...byDensity(twoScaleModel),
  warnings: densityWarnings,
};
