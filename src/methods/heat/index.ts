import { byDensity } from '../../density/method.ts';
import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { conductors, TEMPERATURE_VIEW } from '../../model/heat.ts';
import type { Method } from '../../model/method.ts';
import { checks } from './checks.ts';
import { lesson } from './lesson.ts';
import { heatPhysics } from '../../density/objectives/heat.ts';
import { presets } from './presets.ts';
import { schema, type HeatInput, type HeatProblem } from './schema.ts';

/** The layout of a good conductor that keeps a heated plate coolest. */
export const heat: Method<HeatProblem, HeatInput> = {
  id: 'heat',
  subject: 'Heat',
  goal: () => ({ name: 'Thermal compliance', readouts: DENSITY_READOUTS }),
  schema,
  presets,
  checks,
  lesson,
  views: densityViews(TEMPERATURE_VIEW),
  openingView: 'density',
  materials: conductors,
  ...byDensity<HeatProblem>(heatPhysics),
};
