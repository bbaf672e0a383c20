import type { Engine } from '../contract.ts';
import { densityWarnings } from '../../problem/units.ts';
import { checks } from './checks.ts';
import { analyseScales, designScales } from './loop.ts';
import type { MultiscaleProblem } from './schema.ts';

export const engine: Engine<MultiscaleProblem> = {
  checks,
  run: designScales,
  analyse: analyseScales,
  warnings: densityWarnings,
};
