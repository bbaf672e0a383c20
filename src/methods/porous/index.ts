import { DENSITY_READOUTS, densityViews } from '../../density/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import type { Method } from '../contract.ts';
import { guides } from './guides.ts';
import { presets } from './presets.ts';
import { schema, type PorousInput, type PorousProblem } from './schema.ts';

/** The stiffest structure that is nowhere solid over more than a share of a small disc. */
export const porous: Method<PorousProblem, PorousInput> = {
  id: 'porous',
  subject: 'Porous infill',
  goal: () => ({
    name: 'Compliance',
    readouts: [
      DENSITY_READOUTS[0],
      { label: 'Largest local', metric: 'largestLocalVolume', percent: true },
    ],
  }),
  schema,
  presets,
  guides,
  views: densityViews(
    {
      id: 'local-volume',
      label: 'Local volume',
      colour: { field: 'localVolume', title: 'Local volume fraction', ramp: 'heat' },
    },
    {
      id: 'multipliers',
      label: 'Multipliers',
      colour: { field: 'price', title: 'Multipliers, spread over their discs', ramp: 'signed' },
    },
    ...STRUCTURE_VIEWS,
  ),
  // The multipliers come of the whole run, so no analysis can bring them back.
  stored: ['density', 'design', 'multiplier', 'price'],
  materials: elasticMaterials(),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
