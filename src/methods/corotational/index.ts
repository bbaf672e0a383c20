import { LARGE_VIEWS, loadPlot } from '../../density/large/presentation.ts';
import { densityViews } from '../../density/presentation.ts';
import type { Goal, View } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { isPlate, schema, type CorotationalInput, type CorotationalProblem } from './schema.ts';

function goalOf(problem: CorotationalProblem): Goal {
  const readouts = [
    { label: problem.output ? 'Input travel' : 'Travel', metric: 'inputTravel' },
    { label: 'Newton steps', metric: 'newtonSteps' },
  ];
  const name = problem.objective === 'work' ? 'Complementary work' : 'End compliance';
  const aim = problem.output ? { name: 'Output travel', maximizes: true } : { name };
  return { ...aim, readouts, plot: loadPlot(problem) };
}

const DEFLECTION_VIEW: View<CorotationalProblem> = {
  id: 'deflection',
  label: 'Deflection',
  colour: {
    field: 'deflection',
    title: 'Deflection into the screen',
    ramp: 'signed',
    onMaterial: true,
  },
  applies: isPlate,
};

/** Large turns and small strains: the linear cell, in a frame that turns with it. */
export const corotational: Method<CorotationalProblem, CorotationalInput> = {
  id: 'corotational',
  subject: 'Large turns',
  goal: goalOf,
  schema,
  presets,
  views: densityViews<CorotationalProblem>(
    ...LARGE_VIEWS.map((view) => ({
      ...view,
      applies: (problem: CorotationalProblem) =>
        !isPlate(problem) && view.applies?.(problem) !== false,
    })),
    DEFLECTION_VIEW,
  ),
  openingView: 'deformed',
  isPlate,
  blank: { inherits: ['element'] },
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
