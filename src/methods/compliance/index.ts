import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { caseMetric, separateCases, STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import type { Goal } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { constrainedGuides } from './constrained-guides.ts';
import { constrainedPresets } from './constrained-presets.ts';
import { guides } from './guides.ts';
import { presets } from './presets.ts';
import { schema, type ComplianceInput, type ComplianceProblem } from './schema.ts';
import { spatialPresets } from './spatial-presets.ts';

function goal(problem: ComplianceProblem): Goal {
  const cases = separateCases(problem).map((number) => ({
    label: `case ${number}`,
    metric: caseMetric(number),
  }));
  return { name: 'Compliance', readouts: DENSITY_READOUTS, cases };
}

/** The stiffest structure that a given amount of material can make. */
export const compliance: Method<ComplianceProblem, ComplianceInput> = {
  id: 'compliance',
  subject: 'Stiffness',
  goal,
  schema,
  presets: { ...presets, ...constrainedPresets, ...spatialPresets },
  guides: { ...guides, ...constrainedGuides },
  views: densityViews(...STRUCTURE_VIEWS),
  openingView: 'mode',
  materials: elasticMaterials(),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
