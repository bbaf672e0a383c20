import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { LARGE_DEFORMATION_VIEWS } from '../../problem/structure-fields.ts';
import { overDesign } from '../../views/layers.ts';
import type { Goal, View } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { hasLoads, hasWing, schema, type AirfoilInput, type AirfoilProblem } from './schema.ts';
import { sectionChart } from './section.ts';

const WING_GOAL: Goal = {
  name: 'Drag when fast',
  readouts: [
    { label: 'Of solid', metric: 'dragRatio', percent: true },
    { label: 'Mass', metric: 'volume', percent: true },
    { label: 'Step', metric: 'step' },
  ],
  plot: { caption: '−Cp along the chord', curves: ['fast', 'slow'] },
};

const LOADED_GOAL: Goal = {
  name: 'End compliance',
  readouts: DENSITY_READOUTS,
  plot: { caption: 'Force by travel', curves: ['true', 'linear'] },
};

const WING_VIEWS: View<AirfoilProblem>[] = [
  { id: 'first-step', label: 'Step 1', grey: true, material: 'firstStep', applies: hasWing },
  {
    id: 'flight',
    label: 'In flight',
    grey: true,
    displacement: 'displacement',
    trueScale: true,
    layers: overDesign('outlines', 'outlines'),
    applies: hasWing,
  },
];

/** The inside of a soft airfoil, laid out for the air that bends it. */
export const airfoil: Method<AirfoilProblem, AirfoilInput> = {
  id: 'airfoil',
  subject: 'Airfoils',
  goal: (problem) => (hasWing(problem) ? WING_GOAL : LOADED_GOAL),
  schema,
  presets,
  views: densityViews(
    ...WING_VIEWS,
    ...LARGE_DEFORMATION_VIEWS.map((view) =>
      view.displacement ? { ...view, applies: hasLoads } : view,
    ),
  ).filter(({ id }) => id !== 'sensitivity'),
  openingView: 'flight',
  stored: ['density', 'design', 'firstStep'],
  chart: (problem) => ('wing' in problem ? sectionChart(problem) : undefined),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
