import type { Lesson } from '../../views/presentation.ts';
import type { ContactProblem } from './schema.ts';

const designs = (problem: ContactProblem): boolean => 'target' in problem;

export const lesson: Lesson<ContactProblem> = {
  summary:
    'Void is a solid a million times softer, which stiffens without bound as it is crushed. So any two parts can touch, and they feel each other a little beforehand, which tells the optimizer where contact would help.',
  tries: [
    {
      text: 'Start with no gap: is contact found?',
      changes: () => ({ 'initial.gap': [] }),
      applies: (problem) => designs(problem) && problem.initial.gap.length > 0,
    },
    {
      text: 'Ask for half the force',
      changes: (problem) =>
        'target' in problem ? { 'target.force': problem.target.force / 2 } : {},
      applies: designs,
    },
    {
      text: 'Make the void a hundred times as stiff',
      changes: ({ material }) => ({ 'material.voidRatio': 100 * material.voidRatio }),
      applies: (problem) => !designs(problem) && problem.material.voidRatio <= 1e-5,
    },
  ],
  equations: [
    {
      words:
        'Solid and void are one neo-Hookean material, times a share 𝓔. The logarithm forbids the volume ratio J to reach zero.',
      tex: String.raw`\Psi = \tfrac{K}{2}\ln^2 J + \tfrac{G}{2}\left(J^{-2/3} I_1 - 3\right)`,
    },
    {
      words:
        'Where void is squeezed it also resists bending, which keeps its cells in shape. That needs second derivatives, and so cells with eight nodes.',
      tex: String.raw`\int \mathcal{E}\,P : \nabla v + k_r\,\mathcal{I}\,e^{-5J}\,\mathbb{H}u \mathbin{\vdots} \mathbb{H}v = q\,\bar v`,
    },
    {
      words: 'The design χ has no bounds, so void can be as empty as it needs to be.',
      tex: String.raw`\rho = \frac{1}{1 + e^{-\chi}},\quad \mathcal{E} = \mathcal{E}_0 + \frac{(1 - \mathcal{E}_0)\,\rho}{1 + 8\,(1 - \rho)}`,
    },
    {
      words:
        'The pusher should feel nothing at the clearance, and the target at the end. A price on steep edges takes the place of a filter.',
      tex: String.raw`C = w\left(\frac{q_1}{q_*}\right)^2 + \left(\frac{q_2}{q_*} - 1\right)^2 + 10\,\overline{\left\langle \tfrac{l_i}{8}\,|\nabla\chi| - 1 \right\rangle^4}`,
    },
    {
      words: 'The design flows downhill in a pseudo-time, with a multiplier μ for its volume.',
      tex: String.raw`\left(1 - l_t^2\,\Delta\right)\frac{\chi - \chi_\text{old}}{\Delta t} = -\frac{\delta C}{\delta\chi} - \mu\,\rho'`,
    },
  ],
  departures: [
    'Our copy of the paper has no figures and no table of parameters. The hook’s material, its weights, the penalty’s power of 4, the edge’s width, l_t and the place of the start’s gap are our choice, so no number of its design can be compared. Our end stop has 1.5 times the paper’s force. The 5 in the regularization’s exponent comes from the authors’ later work.',
    'The staggered scheme is ours, and of the first order: it linearizes the forces, and estimates their curvature from its last six steps. Either scheme refuses a step that does not help, and stops when the objective stalls. The paper takes 150 or 300 steps.',
    'The monolithic scheme is the paper’s, with our own rule for Δt, one unknown for the volume in place of three, and the stress’s second derivative by differences. In the paper Δt grows by orders of magnitude. Ours shrinks once the hook nears slipping, and the run sticks at a worse design than the staggered one.',
    'A hook gets better as it gets nearer to slipping off, so a run usually ends on that brink and not where the gradient vanishes. Every tenth design and the last are loaded from rest, and taken back if they slip. Allow a margin before you build one.',
    'Void has 10⁻⁶ of the solid’s stiffness, where the paper’s C-shapes have 10⁻¹². Below about 10⁻⁷ our Newton’s method is slow or fails once the arms slide.',
    'The pusher is a very stiff spring, and not a multiplier. There is no friction. Graded edges touch early, so a design cut at ρ = ½ has more clearance than the optimizer saw.',
    'The presets have 800 cells or fewer; the paper’s hook has 1,800. Its graded C-shape is left out, and so is its contact by multipliers, with which it checks the C-shape and the hook on a fitted mesh. Cells are drawn with straight sides.',
  ],
  sources: [
    {
      authors: ['Bluhm, G. L.', 'Sigmund, O.', 'Poulios, K.'],
      year: 2021,
      title: 'Internal contact modeling for finite strain topology optimization',
      journal: 'Computational Mechanics',
      volume: 67,
      pages: [1099, 1114],
      doi: '10.1007/s00466-021-01974-x',
    },
  ],
};
