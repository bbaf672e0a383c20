import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { conductors, TEMPERATURE_VIEW } from '../../problem/heat.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type HeatInput, type HeatProblem } from './schema.ts';

/** The layout of a good conductor that keeps a heated plate coolest. */
export const heat: Method<HeatProblem, HeatInput> = {
  id: 'heat',
  subject: 'Heat',
  goal: () => ({ name: 'Thermal compliance', readouts: DENSITY_READOUTS }),
  schema,
  presets,
  views: densityViews(TEMPERATURE_VIEW),
  openingView: 'density',
  materials: conductors,
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
