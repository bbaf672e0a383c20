import { LARGE_DEFORMATION_VIEWS } from '../../problem/structure-fields.ts';
import type { Goal, View } from '../../views/presentation.ts';
import type { LargeProblem } from './schema.ts';

export function loadPlot({ output }: LargeProblem): Goal['plot'] {
  return { caption: `Force by ${output ? 'output ' : ''}travel`, curves: ['true', 'linear'] };
}

/** A mechanism moves cell by cell, since an outline would leave out its grey hinges. */
export const LARGE_VIEWS: View<LargeProblem>[] = LARGE_DEFORMATION_VIEWS.flatMap((view) =>
  view.displacement
    ? [
        { ...view, applies: ({ output }: LargeProblem) => !output },
        { ...view, grey: true, applies: ({ output }: LargeProblem) => output !== undefined },
      ]
    : [view],
);
