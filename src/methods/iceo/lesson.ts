import { SOURCES } from '../../evidence/classic-sources.ts';
import type { Lesson } from '../../views/presentation.ts';
import { isFree, type IceoProblem } from './schema.ts';

export const lesson: Lesson<IceoProblem> = {
  summary:
    'The field draws ions to the solid, and then drags that charged layer along it. Charge and field change sign together, so the rolls keep their sense, and a lopsided solid turns them into a stream. The flow rate is that of the upper half.',
  tries: [
    {
      text: 'Check the design with sharp walls',
      changes: () => ({ walls: 'sharp' }),
      applies: (problem) => isFree(problem) && problem.walls === 'porous',
    },
    {
      text: 'Go on designing, with porous walls',
      changes: () => ({ walls: 'porous' }),
      applies: (problem) => isFree(problem) && problem.walls === 'sharp',
    },
    {
      text: 'Make it a circle: four rolls, and no stream',
      changes: () => ({ 'trefoil.depth': 0 }),
      applies: ({ shape, trefoil }) => shape === 'trefoil' && trefoil.depth > 0,
    },
    {
      text: 'Halve the frequency',
      changes: ({ frequency }) => ({ frequency: frequency / 2 }),
      applies: ({ frequency }) => frequency >= 1,
    },
  ],
  equations: [
    {
      words:
        'The potential Φ and half the charge P are complex amplitudes. Ions diffuse, drift, and shun the solid.',
      tex: String.raw`\nabla\cdot(\varepsilon\nabla\Phi) = -\frac{P}{\delta^2},\quad \nabla\cdot(\nabla\Phi + \nabla P + P\nabla\kappa) = \frac{i\omega}{\delta}P`,
    },
    {
      words: 'The mean force over a cycle drives a creeping flow.',
      tex: String.raw`\nabla^2 v - \nabla p - \alpha v = \frac{\mathrm{Re}(\bar P\,\nabla\Phi)}{2\delta^2},\quad \nabla\cdot v = 0`,
    },
    {
      words: 'One field γ, which is 1 in water, sets the friction and the barrier to ions.',
      tex: String.raw`\alpha = \alpha_{\max}(1-\gamma),\quad \kappa = \kappa_{\max}(1-\gamma)`,
    },
    {
      words:
        'It sets the permittivity too, which turns metallic below γ = 0.98. Solid is drawn from there on.',
      tex: String.raw`\varepsilon = 1 + (\varepsilon_d-1)\,\frac{1-\gamma}{2}\Bigl(1 + \tanh\frac{0.98-\gamma}{0.002}\Bigr)`,
    },
    {
      words: 'The objective is the flow through the upper half, averaged over a period L.',
      tex: String.raw`Q = \frac1L\int_{y>0} v_x`,
    },
  ],
  departures: [
    'The paper does not say how its Q is scaled. That it is the flow through half the channel is inferred from its trefoil. Laid out as the paper describes them, its pumps work towards the left, and so do ours; our arrowhead works towards the right. Flow rates are magnitudes.',
    'The design grid has Q2 elements with γ at their corners, and γ = 1 on the rim of the box, even where that fills the period. MMA’s settings and the stopping rules are ours. There are many local optima: another first step or mesh finds another.',
    'Porous walls flatter a design, since water and ions pass through faint metal. With sharp walls our pump keeps 37 % of its flow, and the paper’s 63 %: its 0.00188 is not reached. Specks of the contour are dropped, and water that it shuts in is filled.',
    'An iteration of the simplex search is one shape that was solved. Its starts and bounds are ours, as are the plate’s first size, and the gap of 0.04 that islands keep. Only a satellite’s centre must lie in the box, since the paper’s own reaches beyond it; so ours can pump more than the published ones.',
    'A wavy satellite follows its formula exactly, and one with spokes is a Catmull-Rom curve. We read the height 0.32 of the paper’s first triangle as that of its whole face, and start the search there. It pumps 0.00016, where the paper has 0.00022.',
    'In the paper, each of the long box’s three designs is the best at its own frequency. Ours for ω = 12.5 is not: the one for 62.5 beats it there. That one has a first step of 0.02, the best of four that we tried, and a charged layer thinner than its cells.',
    'Left out: the design with its two satellites joined, whose outline is lost; the cylinder with a thin charged layer, against which the paper tests its program; and designs that are not symmetric about the middle line.',
  ],
  sources: [
    {
      authors: ['Gregersen, M. M.', 'Okkels, F.', 'Bazant, M. Z.', 'Bruus, H.'],
      year: 2009,
      title: 'Topology and shape optimization of induced-charge electro-osmotic micropumps',
      journal: 'New Journal of Physics',
      volume: 11,
      doi: '10.1088/1367-2630/11/7/075019',
    },
    {
      authors: ['Nelder, J. A.', 'Mead, R.'],
      year: 1965,
      title: 'A simplex method for function minimization',
      journal: 'The Computer Journal',
      volume: 7,
      pages: [308, 313],
      doi: '10.1093/comjnl/7.4.308',
    },
    SOURCES.mma,
  ],
};
