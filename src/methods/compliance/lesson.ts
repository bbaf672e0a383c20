import {
  CONSTRAINT_SOURCES,
  FREQUENCY_EQUATION,
  MANUFACTURING_EQUATIONS,
  STRESS_EQUATION,
} from '../../density/feature-lessons.ts';
import { isConstrained } from '../../density/keys/features.ts';
import { DENSITY_EQUATIONS, DOUBLE_RESOLUTION, PENALTY_ONE } from '../../density/presentation.ts';
import { projects } from '../../density/schema.ts';
import { settingsOf } from '../../density/settings.ts';
import { SOURCES } from '../../evidence/classic-sources.ts';
import { isPlane } from '../../problem/dimensions.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { ComplianceProblem } from './schema.ts';

/** Under a low penalty the design stays grey, and in 3D its cells lie behind a smooth surface. */
const showsCells = (problem: ComplianceProblem): boolean =>
  isPlane(problem) && problem.penalty >= 2;

export const lesson: Lesson<ComplianceProblem> = {
  summary: 'Each step moves material from where it is idle to where it is strained.',
  tries: [
    {
      text: 'Turn the filter off and watch it checkerboard',
      changes: () => ({ 'filter.type': 'none' }),
      // Constraints may put a density filter back. They, passive regions or a full box may also leave only solid bars.
      applies: (problem) =>
        showsCells(problem) &&
        !isConstrained(problem) &&
        problem.volumeFraction <= 0.6 &&
        problem.keep.length === 0,
    },
    PENALTY_ONE,
    DOUBLE_RESOLUTION,
    {
      text: 'Sharpen the edges with a projection',
      changes: () => ({
        'filter.type': 'density',
        'projection.type': 'tanh',
        'optimizer.type': 'mma',
      }),
      applies: (problem) =>
        showsCells(problem) &&
        !projects(settingsOf(problem).settings) &&
        problem.filter.type !== 'none',
    },
  ],
  equations: [
    {
      words:
        'Compliance is the work that the loads do: the less, the stiffer. Minimize it within the volume.',
      tex: String.raw`\min_\rho\; f = F^{\mathsf T} u,\quad K u = F,\quad \bar\rho \le V`,
    },
    {
      words: 'A cell is worth twice the strain energy that it would hold if it were solid.',
      tex: String.raw`\frac{\partial f}{\partial s_e} = -\,u_e^{\mathsf T} k_e\,u_e`,
    },
    ...DENSITY_EQUATIONS,
    STRESS_EQUATION,
    FREQUENCY_EQUATION,
    ...MANUFACTURING_EQUATIONS,
  ],
  departures: [
    'Kept cells hold from the first iteration. The 88-line program applies them after its first update.',
    'The search for λ also goes above that program’s 10⁹, so that any units work.',
    'An edit continues from the current design, lifted a little so that empty cells can grow back. Run again gives the fresh, repeatable run.',
    'A stress limit holds at the cells’ centres, on this mesh. Check a finished part on a mesh that follows its outline.',
    'The printing filter’s maximum is set a hair lower than Langelaar’s, so that no cell above one half is ever unsupported.',
  ],
  sources: [
    SOURCES.top88,
    SOURCES.book,
    SOURCES.mma,
    SOURCES.helmholtz,
    SOURCES.projection,
    SOURCES.ramp,
    ...Object.values(CONSTRAINT_SOURCES),
  ],
};
