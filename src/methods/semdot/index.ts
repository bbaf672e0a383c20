import { densityViews, withOutline } from '../../density/presentation.ts';
import { sprungMaterials } from '../../problem/actuation.ts';
import { conductors, TEMPERATURE_VIEW } from '../../problem/heat.ts';
import { elasticMaterials } from '../../problem/materials.ts';
import { STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import type { Goal, Suggestion, View } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type SemdotInput, type SemdotProblem } from './schema.ts';
import { isElastic, isHeated } from './subject.ts';

function goalOf(problem: SemdotProblem): Goal {
  const readouts = [
    { label: 'Volume', metric: 'volume', percent: true },
    { label: 'Boundary error', metric: 'boundaryError', percent: true },
  ];
  if ('output' in problem) return { name: 'Output travel', maximizes: true, readouts };
  return { name: isHeated(problem) ? 'Thermal compliance' : 'Compliance', readouts };
}

const LEVEL_SET_VIEW: View = {
  id: 'level-set',
  label: 'Level set',
  colour: { field: 'levelSet', title: 'Density above the threshold', ramp: 'signed' },
};

/** Those whose stiffness and conductivity are both known, so that each suits any problem. */
const materials = conductors.flatMap((conductor): Suggestion<SemdotProblem>[] => {
  const { text } = conductor;
  const elastic = elasticMaterials().find((material) => material.text === text);
  const sprung = sprungMaterials.find((material) => material.text === text);
  if (!elastic || !sprung) return [];
  const changes: Suggestion<SemdotProblem>['changes'] = (problem) => {
    if ('sinks' in problem) return conductor.changes(problem);
    return 'output' in problem ? sprung.changes(problem) : elastic.changes(problem);
  };
  return [{ text, changes }];
});

/** Smooth-edged material distribution: a boundary that cuts through the cells, in every iteration. */
export const semdot: Method<SemdotProblem, SemdotInput> = {
  id: 'semdot',
  subject: 'Smooth edges',
  goal: goalOf,
  schema,
  presets,
  views: withOutline(
    densityViews<SemdotProblem>(
      LEVEL_SET_VIEW,
      ...STRUCTURE_VIEWS.map((view) => ({ ...view, applies: isElastic })),
      { ...TEMPERATURE_VIEW, applies: isHeated },
    ),
  ),
  stored: ['density', 'design', 'levelSet'],
  materials,
  cellBoundLengths: ['minimumLength'],
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
