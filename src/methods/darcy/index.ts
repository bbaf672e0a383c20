import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { sprungMaterials } from '../../problem/actuation.ts';
import { PRESSURE_VIEWS } from '../../problem/pressure.ts';
import type { Method } from '../contract.ts';
import { guides } from './guides.ts';
import { presets } from './presets.ts';
import { schema, type DarcyInput, type DarcyProblem } from './schema.ts';
import { spatialPresets } from './spatial-presets.ts';

const TRAVEL = { label: 'Output travel', metric: 'outputDisplacement' };

/** Structures and mechanisms under a pressure that finds their walls by seeping through them. */
export const darcy: Method<DarcyProblem, DarcyInput> = {
  id: 'darcy',
  subject: 'Pressure by seepage',
  goal: ({ output }) =>
    output
      ? { name: 'Travel for its energy', maximizes: true, readouts: [TRAVEL, DENSITY_READOUTS[0]] }
      : { name: 'Compliance', readouts: DENSITY_READOUTS },
  schema,
  presets: { ...presets, ...spatialPresets },
  guides,
  views: densityViews(...PRESSURE_VIEWS),
  openingView: 'pressure',
  // As in the paper. A mechanism's membranes and hinges are thinner than the filter, and so are faint.
  surfaceLevel: ({ output }) => output && 0.25,
  materials: sprungMaterials,
  cellBoundLengths: ['drainage.depth'],
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
