import { DENSITY_READOUTS, densityViews, withOutline } from '../../density/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { chartOfPatch } from '../../problem/patch.ts';
import { PLAIN_STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import { DESIGN } from '../../views/layers.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type IsogeometricInput, type IsogeometricProblem } from './schema.ts';

/** The stiffest structure on a patch of B-splines or NURBS, with its grey concentrated away. */
export const isogeometric: Method<IsogeometricProblem, IsogeometricInput> = {
  id: 'isogeometric',
  subject: 'Splines',
  goal: () => ({ name: 'Compliance', readouts: DENSITY_READOUTS, histogram: true }),
  schema,
  presets,
  views: withOutline(
    densityViews(
      {
        id: 'net',
        label: 'Control net',
        layers: [DESIGN, { kind: 'net', fields: ['net'], offGrid: true }],
      },
      ...PLAIN_STRUCTURE_VIEWS,
    ),
  ),
  chart: chartOfPatch,
  materials: elasticMaterials(),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
