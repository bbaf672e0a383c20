import { byDensity } from '../../density/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { polygonalModel } from './model.ts';
import type { PolygonalProblem } from './schema.ts';

export const engine: Engine<PolygonalProblem> = {
  checks,
  ...byDensity(polygonalModel),
};
