import type { Engine } from '../../model/method.ts';
import { densityWarnings } from '../../model/units.ts';
import { checks } from './checks.ts';
import { analyseScales, designScales } from './loop.ts';
import type { MultiscaleProblem } from './schema.ts';

export const engine: Engine<MultiscaleProblem> = {
  checks,
  run: designScales,
  analyse: analyseScales,
  warnings: densityWarnings,
};
