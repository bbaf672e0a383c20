import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { LARGE_DEFORMATION_VIEWS, PLAIN_STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import { unitLabel } from '../../problem/units.ts';
import type { View } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type PositionerInput, type PositionerProblem } from './schema.ts';

/** A linear stage's motion is magnified, and a nonlinear one's is not. */
function viewsFor(
  analysis: PositionerProblem['analysis'],
  views: View[],
): View<PositionerProblem>[] {
  const driven: View = {
    id: 'drive',
    label: 'Drive',
    displacement: 'poses',
    trueScale: analysis === 'nonlinear',
    desk: { invitation: 'Drive the actuators', fields: ['reach'] },
  };
  return [...views, driven].map((view) => ({
    ...view,
    applies: (problem) => problem.analysis === analysis,
  }));
}

/** A compliant stage whose output reaches the largest area that two actuators can give it. */
export const positioner: Method<PositionerProblem, PositionerInput> = {
  id: 'positioner',
  subject: 'Positioning stages',
  goal: (problem) => ({
    name: 'Area',
    maximizes: true,
    readouts: [DENSITY_READOUTS[0], { label: 'Gain, unloaded', metric: 'areaGain' }],
    plot: {
      caption: ['Workspace', unitLabel(problem, 'length')].filter(Boolean).join(','),
      curves: ['now', 'start', ...(problem.analysis === 'linear' ? [] : ['linear'])],
    },
  }),
  schema,
  presets,
  views: densityViews(
    ...viewsFor('linear', PLAIN_STRUCTURE_VIEWS),
    ...viewsFor('nonlinear', LARGE_DEFORMATION_VIEWS),
  ),
  openingView: 'deformed',
  materials: elasticMaterials(),
  guided: true,
  blank: { inherits: ['actuator'] },
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
