import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { caseMetric, separateCases } from '../../problem/load-cases.ts';
import type { Method } from '../contract.ts';
import type { Goal } from '../../views/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { STRUCTURE_VIEWS } from '../../problem/structure-response.ts';
import { demandingGuides } from './demanding-guides.ts';
import { demandingPresets } from './demanding-presets.ts';
import { guides } from './guides.ts';
import { presets } from './presets.ts';
import { spatialPresets } from './spatial-presets.ts';
import { schema, type ComplianceInput, type ComplianceProblem } from './schema.ts';

const isLoaded = ({ loads, gravity, minimize }: ComplianceProblem): boolean =>
  minimize !== 'period' || loads.length > 0 || gravity !== undefined;

function goal(problem: ComplianceProblem): Goal {
  const { minimize, limits, loadCases, robust } = problem;
  const [volume, grey] = DENSITY_READOUTS;
  const limited = [
    ...(limits.stress ? [{ label: 'Peak stress', metric: 'maxStress' }] : []),
    ...(limits.displacement.length > 0 ? [{ label: 'Deflection', metric: 'deflection' }] : []),
    grey,
  ];
  if (minimize === 'volume') return { name: 'Volume fraction', readouts: limited };
  if (minimize === 'period')
    return { name: 'Period', readouts: [{ label: 'Frequency', metric: 'frequency' }, volume] };
  return {
    name: loadCases === 'worst' || robust ? 'Worst compliance' : 'Compliance',
    readouts: [volume, ...limited],
    // A robust objective is that of another copy than the metrics are.
    cases: (robust ? [] : separateCases(problem)).map((number) => ({
      label: `case ${number}`,
      metric: caseMetric(number),
    })),
  };
}

/** The stiffest structure that a given amount of material can make. */
export const compliance: Method<ComplianceProblem, ComplianceInput> = {
  id: 'compliance',
  subject: 'Stiffness',
  goal,
  schema,
  presets: { ...presets, ...demandingPresets, ...spatialPresets },
  guides: { ...guides, ...demandingGuides },
  views: densityViews<ComplianceProblem>(
    ...STRUCTURE_VIEWS.map((view) => ({ ...view, applies: isLoaded })),
    {
      id: 'mode',
      label: 'Vibration',
      displacement: 'mode',
      vibrates: true,
      applies: ({ minimize }) => minimize === 'period',
    },
  ),
  openingView: 'mode',
  materials: elasticMaterials(),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
