import { roundToDigits } from '../../core/numbers.ts';
import { DENSITY_READOUTS, densityViews, withOutline } from '../../density/presentation.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { PRESSURE_VIEWS } from '../../problem/pressure.ts';
import type { Method } from '../contract.ts';
import { guides } from './guides.ts';
import { presets } from './presets.ts';
import { schema, type LevelSetInput, type LevelSetProblem } from './schema.ts';

/** A shape that is the zero contour of a distance function, under pressure or ordinary loads. */
export const levelSet: Method<LevelSetProblem, LevelSetInput> = {
  id: 'level-set',
  subject: 'Level sets',
  goal: ({ perimeterWeight }) => ({
    name: perimeterWeight > 0 ? 'Objective' : 'Compliance',
    readouts: [
      perimeterWeight > 0
        ? { label: 'Compliance', metric: 'compliance' }
        : { label: 'Perimeter', metric: 'perimeter' },
      DENSITY_READOUTS[0],
    ],
  }),
  schema,
  presets,
  guides,
  views: withOutline(
    densityViews(...PRESSURE_VIEWS, {
      id: 'level-set',
      label: 'Distance',
      colour: { field: 'levelSet', title: 'Signed distance φ', ramp: 'signed' },
    }),
  ),
  openingView: 'pressure',
  materials: elasticMaterials<LevelSetProblem>(({ perimeterWeight }, factor) => ({
    perimeterWeight: roundToDigits(perimeterWeight / factor, 6),
  })),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
