import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { PRESSURE_VIEWS } from '../../problem/pressure.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type ThreePhaseInput, type ThreePhaseProblem } from './schema.ts';

/** Solid, dry void and fluid, with the pressure between them as a fictitious thermal load. */
export const threePhase: Method<ThreePhaseProblem, ThreePhaseInput> = {
  id: 'three-phase',
  subject: 'Pressure by flooding',
  goal: ({ flooding: { frozen } }) => ({
    name: 'Compliance',
    readouts: DENSITY_READOUTS,
    milestone: frozen > 0 ? { iteration: frozen + 1, label: 'flooding begins' } : undefined,
  }),
  schema,
  presets,
  views: densityViews(...PRESSURE_VIEWS),
  openingView: 'pressure',
  materials: elasticMaterials(),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
