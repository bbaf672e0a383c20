import { elasticInset } from '../../density/periodic.ts';
import { densityViews } from '../../density/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { PLAIN_STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import { DESIGN } from '../../views/layers.ts';
import type { Goal } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type MicrostructureInput, type MicrostructureProblem } from './schema.ts';

const AIMS = {
  bulk: { name: '4 × bulk modulus', maximizes: true },
  shear: { name: 'Shear modulus', maximizes: true },
  poisson: { name: 'Poisson’s ratio' },
};

function goal({ objective, material }: MicrostructureProblem): Goal {
  return {
    ...AIMS[objective],
    readouts: [
      { label: 'Of the bound', metric: 'ofBound', percent: true },
      { label: 'Grey', metric: 'greyness', percent: true },
    ],
    plot: {
      caption: `${objective === 'shear' ? 'Shear' : 'Bulk'} modulus by volume`,
      curves: ['bound', 'now', 'thresholded'],
    },
    inset: elasticInset('density', material.young),
  };
}

const [deformed, stress] = PLAIN_STRUCTURE_VIEWS;

/** A material that is made by repeating one designed cell. */
export const microstructure: Method<MicrostructureProblem, MicrostructureInput> = {
  id: 'microstructure',
  subject: 'Microstructures',
  goal,
  schema,
  presets,
  views: densityViews(
    {
      ...deformed,
      id: 'tiled',
      label: 'Tiled',
      layers: [DESIGN, { kind: 'neighbours', fields: [], surrounds: true }],
    },
    stress,
  ),
  openingView: 'tiled',
  tables: () => ({ tensor: ['xx', 'yy', 'xy'] }),
  materials: elasticMaterials(),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
