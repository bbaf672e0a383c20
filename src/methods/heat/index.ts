import { byDensity } from '../../density/method.ts';
import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import type { Method } from '../../model/method.ts';
import { materials } from './materials.ts';
import { checks } from './checks.ts';
import { lesson } from './lesson.ts';
import { heatPhysics } from './physics.ts';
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
  views: densityViews({
    id: 'temperature',
    label: 'Temperature',
    colour: {
      field: 'temperature',
      title: 'Temperature above the sink',
      unit: 'temperature',
      ramp: 'heat',
    },
  }),
  openingView: 'density',
  materials,
  ...byDensity(heatPhysics),
};
