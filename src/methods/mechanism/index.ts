import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { sprungMaterials } from '../../problem/actuation.ts';
import { STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type MechanismInput, type MechanismProblem } from './schema.ts';

/** A compliant mechanism: one piece that bends so as to move its output port as far as it can. */
export const mechanism: Method<MechanismProblem, MechanismInput> = {
  id: 'mechanism',
  subject: 'Mechanisms',
  goal: () => ({ name: 'Output travel', maximizes: true, readouts: DENSITY_READOUTS }),
  schema,
  presets,
  views: densityViews(...STRUCTURE_VIEWS),
  openingView: 'deformed',
  materials: sprungMaterials,
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
