import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { analysePolygons, designPhases } from './loop.ts';
import type { PolygonalProblem } from './schema.ts';

export const engine: Engine<PolygonalProblem> = {
  checks,
  run: designPhases,
  analyse: analysePolygons,
};
