import { SOURCES } from '../../evidence/classic-sources.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { FlowProblem } from './schema.ts';

const bySpeed = ({ inlets }: FlowProblem): boolean => inlets.some(({ speed }) => speed);

export const lesson: Lesson<FlowProblem> = {
  summary:
    'The whole box is a sponge, and each step makes it denser or more open, cell by cell, until only channels and walls are left. Between two streamlines flows the same amount everywhere.',
  tries: [
    {
      text: 'Take the inertia away',
      changes: () => ({ reynolds: 0 }),
    },
    {
      text: 'Speed it up, and start from an empty box',
      changes: () => ({ reynolds: 150, 'initial.fluid': 1 }),
      applies: (problem) => bySpeed(problem) && problem.reynolds < 150,
    },
    {
      text: 'Start from a grey box: is the same layout found?',
      changes: ({ fluidFraction }) => ({ 'initial.fluid': fluidFraction }),
      applies: ({ initial, fluidFraction }) => initial.fluid > fluidFraction,
    },
    {
      text: 'Make the solid ten times as porous',
      changes: ({ darcy }) => ({ darcy: Number((10 * darcy).toPrecision(6)) }),
      applies: ({ darcy }) => darcy < 0.01,
    },
    {
      text: 'Skip the gentle start: do the streams find as good a layout?',
      changes: () => ({ 'continuation.convexity': false }),
      // A single stream has one way to go, and finds it from any start.
      applies: ({ continuation, inlets }) => continuation.convexity && inlets.length > 1,
    },
  ],
  equations: [
    {
      words:
        'The steady Navier-Stokes equations hold in the whole box, with a friction α that stands for solid.',
      tex: String.raw`\rho\,(v\cdot\nabla)v = \nabla\cdot\sigma - \alpha v,\quad \nabla\cdot v = 0`,
    },
    {
      words:
        'The design γ is 1 in fluid and 0 in solid. The density that is shown and saved is 1 − γ.',
      tex: String.raw`\alpha = \frac{\eta}{\mathrm{Da}\,\ell^2}\,\frac{q\,(1-\gamma)}{q+\gamma},\quad \mathrm{Re} = \frac{\rho\,\ell\,v}{\eta}`,
    },
    {
      words: 'The usual objective is the power that turns to heat, leads included.',
      tex: String.raw`\Phi = \int 2\eta\,\varepsilon(v):\varepsilon(v) + \alpha\,|v|^2`,
    },
    {
      words:
        'For any objective, one more solve with the transpose of Newton’s matrix gives the whole gradient.',
      tex: String.raw`J^{\mathsf T}\lambda = \frac{\partial\Phi}{\partial U},\quad \frac{d\Phi}{d\gamma} = \frac{\partial\Phi}{\partial\gamma} - \lambda^{\mathsf T}\frac{\partial R}{\partial\gamma}`,
    },
  ],
  departures: [
    'The viscosity is 1, and the Reynolds number is that of a speed of 1 over the reference length. Where a pressure drives the flow, that is the speed in the open channel, which no design reaches.',
    'The cells are squares with Q2-Q1 elements and one γ each. The paper has triangles, with γ at their corners and a finer mesh where the flow is reversed.',
    'The optimizer is plain MMA with a move limit, as in the paper’s script; its figures used the globally convergent kind. Too much fluid has a price of 20 at the first q, in units of the larger of Φ₀ and the objective, and is forbidden at the last. So the Reynolds number at which the four terminals switch layout is not the paper’s.',
    'A run also ends when its objective has stalled for twenty steps. The reversals start with 1 % of noise, where the paper relies on an irregular mesh.',
    'Which of the four terminals are inlets is inferred from the paper’s script.',
    'Ports move to the nearest grid lines and keep their flow rate. If all have a speed, those of the outlets are scaled so that as much leaves as enters.',
    'The diffuser, the bend and the double pipes are Borrvall and Petersson’s, known to us at second hand. Their objective is about Φ/2, and ours for the double pipes is about 9 % below theirs. Their rugby ball is left out, as are the paper’s other lengths, Darcy numbers and pressures, which the sliders reach, and its curves of frozen designs.',
    'Solid leaks, so Φ is a little lower than between true walls. Nothing stabilizes the convection: a high Reynolds number needs a fine mesh, and a flow that would be unsteady is not noticed.',
  ],
  sources: [
    {
      authors: ['Olesen, L. H.', 'Okkels, F.', 'Bruus, H.'],
      year: 2006,
      title:
        'A high-level programming-language implementation of topology optimization applied to steady-state Navier-Stokes flow',
      journal: 'International Journal for Numerical Methods in Engineering',
      volume: 65,
      pages: [975, 1001],
      doi: '10.1002/nme.1468',
    },
    {
      authors: ['Borrvall, T.', 'Petersson, J.'],
      year: 2003,
      title: 'Topology optimization of fluids in Stokes flow',
      journal: 'International Journal for Numerical Methods in Fluids',
      volume: 41,
      pages: [77, 107],
      doi: '10.1002/fld.426',
    },
    SOURCES.mma,
  ],
};
