import { elasticInset } from '../../density/periodic.ts';
import { densityViews } from '../../density/presentation.ts';
import { PLAIN_STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import type { Goal } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { headingsOf } from './design-table.ts';
import { presets } from './presets.ts';
import { schema, type MultiscaleInput, type MultiscaleProblem } from './schema.ts';

function goal({ material, transient }: MultiscaleProblem): Goal {
  const second =
    transient.adjoint === 'continuous'
      ? { label: 'Gradient error', metric: 'gradientError', percent: true }
      : { label: 'Cell', metric: 'cellVolume', percent: true };
  return {
    name: 'Dynamic compliance',
    readouts: [{ label: 'Layout', metric: 'volume', percent: true }, second],
    plot: { caption: 'Travel by time', curves: ['travel', 'load'] },
    inset: elasticInset('cell', material.young),
  };
}

const [deformed, stress] = PLAIN_STRUCTURE_VIEWS;

/** A layout and the periodic cell of its material, designed together for a load that varies in time. */
export const multiscale: Method<MultiscaleProblem, MultiscaleInput> = {
  id: 'multiscale',
  subject: 'Two scales',
  goal,
  schema,
  presets,
  views: densityViews({ ...deformed, id: 'response', label: 'Response', inTime: true }, stress),
  openingView: 'response',
  stored: ['density', 'design', 'cell'],
  tables: ({ domain: { cells } }) => ({
    design: headingsOf(cells.length),
    tensor: cells.length === 2 ? ['xx', 'yy', 'xy'] : ['xx', 'yy', 'zz', 'xy', 'yz', 'xz'],
  }),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
