import { DENSITY_EQUATIONS } from '../../density/presentation.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { IsogeometricProblem } from './schema.ts';

export const lesson: Lesson<IsogeometricProblem> = {
  summary:
    'The splines that draw the shape also carry its displacement and its density. Each step is SIMP’s, but with the grey pressed a little harder towards black and white. This is our reconstruction: only the abstract of its paper was available to us.',
  tries: [
    {
      text: 'Switch the concentration off',
      changes: () => ({ 'concentration.rate': 1 }),
    },
    {
      text: 'Concentrate in a hurry: is the layout as good?',
      changes: () => ({ 'concentration.rate': 1.3 }),
      applies: ({ concentration }) => concentration.rate < 1.3,
    },
    {
      text: 'Use straight pieces, which are the usual elements',
      changes: () => ({ degree: 1 }),
      applies: ({ degree, patch }) => degree > 1 && patch.shape === 'box',
    },
  ],
  equations: [
    {
      words:
        'One set of rational splines R, with weights w, gives the shape from its control points P, and the displacement.',
      tex: String.raw`R_{ij} = \frac{N_i(\xi)\,M_j(\eta)\,w_{ij}}{W},\quad x = \sum R_A P_A,\quad u = \sum R_A u_A`,
    },
    {
      words:
        'The design lives on the control net. It is filtered there, and its spline y is read in the middle of each span.',
      tex: String.raw`y_e = \sum_A R_A(\xi_e)\,(Hx)_A`,
    },
    {
      words: 'The concentration is a smooth step, which grows steeper in every iteration.',
      tex: String.raw`\rho_e = \frac12 + \frac{\tanh\beta\,(y_e - \frac12)}{2\tanh\frac12\beta},\quad \beta \leftarrow 1.03\,\beta`,
    },
    DENSITY_EQUATIONS[0],
    DENSITY_EQUATIONS[2],
  ],
  departures: [
    'This is after Cui et al. 2023, of which we have only the abstract: B-splines for shape and analysis, SIMP, and a gradual concentration. All the rest is our reconstruction.',
    'The concentration function and its schedule are a stand-in, and not the authors’ formula. So are the filter, the optimizer, the design on control points and the examples. There is no published number to compare with.',
    'Most of what the concentration gains is the penalized grey that it removes, and not a better layout.',
    'On a ring the filter counts in spans, so it is narrower at the bore than at the rim. A support holds the control points that stand for places within it.',
    'Smooth splines reach across a gap that is narrower than their degree in spans, and make it falsely stiff.',
    'With a limit, printing, casting or robustness, MMA and the usual doubling of β take the place of the concentration.',
  ],
  sources: [
    {
      authors: ['Cui, M.', 'Li, W.', 'Li, G.', 'Wang, X.'],
      year: 2023,
      title:
        'The asymptotic concentration approach combined with isogeometric analysis for topology optimization of two-dimensional linear elasticity structures',
      journal: 'Electronic Research Archive',
      volume: 31,
      pages: [3848, 3878],
      doi: '10.3934/era.2023196',
    },
  ],
};
