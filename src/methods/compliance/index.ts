import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import type { Method } from '../../model/method.ts';
import { elasticMaterials } from '../../model/materials.ts';
import { STRUCTURE_VIEWS } from '../../model/structure-response.ts';
import { guides } from './guides.ts';
import { lesson } from './lesson.ts';
import { presets } from './presets.ts';
import { spatialPresets } from './spatial-presets.ts';
import { schema, type ComplianceInput, type ComplianceProblem } from './schema.ts';

/** The stiffest structure that a given amount of material can make. */
export const compliance: Method<ComplianceProblem, ComplianceInput> = {
  id: 'compliance',
  subject: 'Stiffness',
  goal: () => ({ name: 'Compliance', readouts: DENSITY_READOUTS }),
  schema,
  presets: { ...presets, ...spatialPresets },
  lesson,
  guides,
  views: densityViews(...STRUCTURE_VIEWS),
  materials: elasticMaterials(),
  load: () => import('./engine.ts'),
};
