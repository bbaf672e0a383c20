import type { Lesson } from '../../views/presentation.ts';
import type { PhaseFieldProblem } from './schema.ts';

export const lesson: Lesson<PhaseFieldProblem> = {
  summary:
    'There is no optimizer. Material only seeps from place to place, always down the slope of an energy that dislikes softness, grey and edges. The stiffest design usually comes before the end.',
  tries: [
    {
      text: 'Take the load out of the energy',
      changes: () => ({ elasticWeight: 0 }),
    },
    {
      text: 'Make edges four times as dear',
      changes: ({ interfaceWeight }) => ({ interfaceWeight: 4 * interfaceWeight }),
      applies: ({ interfaceWeight }) => interfaceWeight <= 2,
    },
    {
      text: 'Run a blurred flow first',
      changes: () => ({ 'continuation.kappa': 3 }),
      applies: ({ continuation }) => continuation.kappa === 1,
    },
    {
      text: 'Follow the time truly, as the paper does',
      changes: () => ({ 'time.stepper': 'generalized-alpha' }),
      applies: ({ time, domain }) => time.stepper === 'quick' && domain.cells.length === 2,
    },
  ],
  equations: [
    {
      words:
        'The energy has an elastic part, a double well that drives the phases apart, and a price on their interface.',
      tex: String.raw`J = \int D_3\,g(\rho)\,w + D_2\,\psi(\rho) + \tfrac12\,|\nabla\rho|^2`,
    },
    {
      words:
        'Material flows down the gradient of its potential z, so none is gained or lost. That is an equation of the fourth order, and needs smooth splines.',
      tex: String.raw`\frac{\partial\rho}{\partial t} = \Delta z,\quad z = -D_3\,g'w + D_2\,\psi' - \Delta\rho`,
    },
    {
      words:
        'γ_E sets the elastic part level with the well at the start. So the size of the load does not matter.',
      tex: String.raw`D_2 = \frac{1}{\bar\lambda\,h^2},\quad D_3 = \bar\gamma\,\gamma_E\,D_2,\quad \gamma_E = \frac{\int\psi(\rho_0)}{\int g(\rho_0)\,w_0}`,
    },
  ],
  departures: [
    'The interpolation as printed gives a γ_E that is 19 % below the paper’s. The fitted one is ours, and was fitted to that one number. With it the ring’s drops come out as published; with the printed one they are four points higher.',
    'The γ_E of the ring and of the beam are about a third of the paper’s, as if its loads were smaller. The side and the direction of the ring’s load are our guess, as are the bridge’s loads and supports and the beam’s load patch. Our copy of the paper has no figures.',
    'The quick stepper is ours. It conserves the mass and never raises the energy, but its time is only rough.',
    'In the generalized-α scheme, Newton’s method is damped and stops on the size of its step, a direct solver takes the place of GMRES, and the displacement is solved afresh at each step’s end. A continuation has two levels, as in all the paper’s tests.',
    'Only the ring by continuation is at the paper’s size. The other presets have from 512 to 2,304 spans for its 3,200 to 65,000, and other λ̄ and κ to suit. Its shell, and its bridge that starts from bubbles, are left out.',
    'h is a span’s longest side. The paper defines it by the largest span’s area, but its own numbers for the ring are the side.',
    'Void is 0.056 and solid 0.944, and void keeps a thousandth of the stiffness. So do not compare the compliance with SIMP’s.',
    'Kept regions are our addition: there the double well leans to one side. With no elastic weight, the start has a little noise.',
  ],
  sources: [
    {
      authors: ['Dedè, L.', 'Borden, M. J.', 'Hughes, T. J. R.'],
      year: 2012,
      title: 'Isogeometric analysis for topology optimization with a phase field model',
      journal: 'Archives of Computational Methods in Engineering',
      volume: 19,
      pages: [427, 465],
      doi: '10.1007/s11831-012-9075-z',
    },
  ],
};
