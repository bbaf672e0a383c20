import { byDensity } from '../../density/method.ts';
import { densityWarnings } from '../../problem/units.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { twoScaleModel } from './model.ts';
import type { MultiscaleProblem } from './schema.ts';

export const engine: Engine<MultiscaleProblem> = {
  checks,
  ...byDensity(twoScaleModel),
  warnings: densityWarnings,
};
