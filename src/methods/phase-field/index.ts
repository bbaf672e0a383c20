import { densityViews } from '../../density/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { chartOfPatch } from '../../problem/patch.ts';
import { PLAIN_STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type PhaseFieldInput, type PhaseFieldProblem } from './schema.ts';

const STIFFEST = { id: 'stiffest', label: 'Stiffest', material: 'stiffest' };

/** A structure that forms as two phases part under a load, with no optimizer. */
export const phaseField: Method<PhaseFieldProblem, PhaseFieldInput> = {
  id: 'phase-field',
  subject: 'Phase fields',
  goal: () => ({
    name: 'Energy',
    readouts: [
      { label: 'Compliance', metric: 'compliance' },
      { label: 'Best drop, %', metric: 'bestElasticDrop' },
    ],
    profile: 'Energies by log₁₀ t',
    course: {
      curves: ['all', 'elastic', 'bulk', 'interface'],
      least: { curve: 1, label: 'stiffest' },
    },
  }),
  schema,
  presets,
  views: densityViews(STIFFEST, ...PLAIN_STRUCTURE_VIEWS).filter(({ id }) => id !== 'sensitivity'),
  stored: ['density', 'design', 'stiffest', 'profile'],
  chart: chartOfPatch,
  materials: elasticMaterials(),
  cellBoundLengths: ['meshLength'],
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
