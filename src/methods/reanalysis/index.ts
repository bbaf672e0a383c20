import { LARGE_VIEWS, loadPlot } from '../../density/large/presentation.ts';
import { densityViews } from '../../density/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type ReanalysisInput, type ReanalysisProblem } from './schema.ts';

/** Neo-Hookean structures and mechanisms, with old factors of the tangent used again. */
export const reanalysis: Method<ReanalysisProblem, ReanalysisInput> = {
  id: 'reanalysis',
  subject: 'Reanalysis',
  goal: (problem) => ({
    ...(problem.output ? { name: 'Output travel', maximizes: true } : { name: 'End compliance' }),
    readouts: [
      { label: 'Factored', metric: 'factorizations' },
      { label: 'Saved', metric: 'saved', percent: true },
    ],
    profile: 'Systems',
    course: { curves: ['solved', 'built', 'factored'] },
    plot: loadPlot(problem),
  }),
  schema,
  presets,
  views: densityViews(...LARGE_VIEWS),
  openingView: 'deformed',
  stored: ['density', 'design', 'profile'],
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
