import { MANUFACTURING_EQUATIONS } from '../../density/feature-lessons.ts';
import { DENSITY_EQUATIONS, DOUBLE_RESOLUTION, PENALTY_ONE } from '../../density/presentation.ts';
import { SOURCES } from '../../evidence/classic-sources.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { HeatProblem } from './schema.ts';

export const lesson: Lesson<HeatProblem> = {
  summary:
    'Each step moves conductor to where the temperature falls most steeply. Heat gathers in twigs, then branches, then a trunk.',
  tries: [
    {
      text: 'Let the filler conduct a tenth as well as the solid',
      changes: () => ({ 'material.voidRatio': 0.1 }),
    },
    {
      text: 'Triple the filter radius: where do the twigs go?',
      changes: ({ filter }) => ({ 'filter.radius': 3 * filter.radius }),
    },
    PENALTY_ONE,
    DOUBLE_RESOLUTION,
  ],
  equations: [
    {
      words:
        'Make the temperature at the sources as low as possible, within the volume. Sinks are at zero, and other edges are insulated.',
      tex: String.raw`\min_\rho\; f = q^{\mathsf T} T,\quad K\,T = q`,
    },
    {
      words: 'A cell is worth as much as the square of the temperature’s slope in it.',
      tex: String.raw`\frac{\partial f}{\partial s_e} = -\,T_e^{\mathsf T} k_e\,T_e`,
    },
    ...DENSITY_EQUATIONS,
    ...MANUFACTURING_EQUATIONS,
  ],
  departures: [
    'Heat moves by conduction alone: there is no air flow and no radiation.',
    'The trees are local optima. Finer and finer needles would do better still, and only the filter stops them.',
  ],
  sources: [SOURCES.book, SOURCES.top88],
};
