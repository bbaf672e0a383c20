import { DENSITY_READOUTS } from '../../density/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { PLAIN_STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import type { View } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type PolygonalInput, type PolygonalProblem } from './schema.ts';

const layers = [
  {
    kind: 'polygons',
    fields: ['nodes', 'cells', 'fractions'],
    meshFields: ['fractions', 'displacement'],
  },
];

const views: View[] = [
  { id: 'materials', label: 'Materials', layers },
  { id: 'density', label: 'Density', grey: true, layers },
  ...PLAIN_STRUCTURE_VIEWS.map((view) => ({ ...view, layers })),
];

/** The stiffest structure of up to three materials, on a honeycomb that fits any outline. */
export const polygonal: Method<PolygonalProblem, PolygonalInput> = {
  id: 'polygonal',
  subject: 'Several materials',
  goal: () => ({ name: 'Compliance', readouts: DENSITY_READOUTS }),
  schema,
  presets,
  views,
  stored: ['density', 'design', 'nodes', 'cells', 'fractions'],
  materials: elasticMaterials(),
  blank: { inherits: ['shape'] },
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
