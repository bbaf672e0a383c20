import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import type { PolygonalProblem } from './schema.ts';
import { byDensity } from '../../density/method.ts';
import { polygonalModel } from './model.ts';

export const engine: Engine<PolygonalProblem> = {
  checks,
  ...byDensity(polygonalModel),
};
