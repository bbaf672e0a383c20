import type { Lesson } from '../../views/presentation.ts';
import type { AirfoilProblem } from './schema.ts';

export const lesson: Lesson<AirfoilProblem> = {
  summary:
    'An airfoil is designed twice. Step 1 seeks the least drag at speed, with the air and the structure solved together, and ends grey: look for a hinge near the tail. Step 2 starts again, and seeks the lightest layout that takes the same two shapes. The cantilevers try the optimizer without any air.',
  tries: [
    {
      text: 'Thicken the skin: can the tail still hinge?',
      changes: () => ({ 'wing.skin': 0.08 }),
      applies: (problem) => 'wing' in problem && problem.wing.skin < 0.08,
    },
    {
      text: 'Start from the softer wing, with no reflex',
      changes: () => ({ 'wing.incidence': 5.3, 'wing.reflex': -0.0047 }),
      applies: (problem) => 'wing' in problem && problem.wing.reflex > 0,
    },
    {
      text: 'Close the gaps, in place of opening',
      changes: () => ({ 'filter.type': 'close' }),
      applies: (problem) => 'loads' in problem && problem.filter.type === 'open',
    },
  ],
  equations: [
    {
      words:
        'The air’s forces follow the shape. Their stiffness A is full and unsymmetric, and it enters the adjoint too.',
      tex: String.raw`f_\text{int}(u, \rho) = f_\text{air}(u),\quad (K_T - A)^\top \psi = \frac{\partial J}{\partial u}`,
    },
    {
      words: 'The drag is that of a turbulent layer on each side, from the speed U along it.',
      tex: String.raw`C_d = \sum_\text{sides} \Big(0.02429\,Re^{-1/5} \int U^4\,\frac{ds}{c}\Big)^{5/6}`,
    },
    {
      words:
        'Step 1 lowers the drag when fast. When slow, it keeps the solid wing’s lift, and bounds the air’s work W.',
      tex: String.raw`\min C_d^\text{fast},\quad C_l^\text{slow} = C_l^0,\quad W^\text{slow} \le W^0`,
    },
    {
      words:
        'Step 2 lowers the mass. It bounds the miss from step 1’s shapes, and the work by which the air would widen that miss.',
      tex: String.raw`\varepsilon = \overline{|u - u^*|^2},\quad W^+ = \sum_j \big((f_j - f_j^*)\cdot(u_j - u_j^*)\big)_+^2`,
    },
    {
      words:
        'L-BFGS-B knows only bounds, so the constraints become penalties. A weight grows while its constraint is broken.',
      tex: String.raw`\min_{0 \le x \le 1}\ f + \sum a_i\,g_i^2 + \sum b_j\,(h_j)_+^2`,
    },
    {
      words:
        'To dilate takes a soft maximum over a disc, and to erode has −β. To open erodes first, and to close dilates first.',
      tex: String.raw`\tilde x_e = \frac1\beta \ln \overline{e^{\beta x_i}}`,
    },
  ],
  departures: [
    'The paper’s flow is compressible RANS. Ours is a panel method with Kármán and Tsien’s correction, and an estimate of the boundary layer’s drag that does not act back on the flow. It has no separation, shocks, pressure drag, skin shear or viscous loss of lift, and its drag is nearly a fifth too high. The panels are the skin’s own edges, so the paper’s moving mesh and its transfer by radial functions are left out. Our shapes, layouts and drags are not the paper’s.',
    'The paper first optimizes the outer shape. We leave that out, and its result is lost to us. Our stand-in is a NACA 0012 thickness on a reflexed camber line, fitted to the paper’s lift of 0.5 and tail travel of 6 mm. The lift and the work to keep are those of our own solid wing.',
    'The paper has 76,800 cells and a filter of 2 mm, and we have about 1,300 and 11 mm. Our nose is solid and clamped across, where the paper’s is hollow and clamped inside. Our skin is one cell and 5 % of the thickness, where it has 3.6 %. The void is a thousandth as stiff as the solid, and that steadies the skin.',
    'We added a floor under the lift when fast, set at about the third that the paper’s design sheds. It is what ends step 1, so our drag is no test of the paper’s. Without it the optimizer drives the hinge on towards snapping. Designs that buckle or nearly diverge are refused. The penalty is 3 throughout, and not raised from 2.',
    'In step 2 we added a projection, as our cells are too coarse for members to form without one. Some ribs stay thinner than a cell, and so grey: they carry load, but the outline leaves them out. Its bounds come from a change of 3 % in the modulus, where the paper has 1 %, and that of W⁺ counts work of both signs. We constrain roots of ε and W⁺, and meet those bounds to 10 %, where the paper meets its own to 1 %.',
    'Step 2’s frames show the flow past the shape that step 1’s loads give. Only the last is fully coupled, and it can miss step 1’s limits by several per cent.',
    'The paper iterates between its two solvers by IQN-ILS. We take Newton steps on both at once, and use IQN-ILS within each step and for the adjoint. The schedule of penalties is reconstructed, and our stops are looser.',
    'The cantilever’s size is recalled from Buhl, Pedersen and Sigmund, and plane stress is our guess, for the wing too. Its start is 15 iterations towards the linear optimum, and not that optimum. The presets have 3,600 cells and a slightly wider filter, and the checks the paper’s 10,000. The paper’s three alternatives to step 2 are left out.',
  ],
  sources: [
    {
      authors: ['Gomes, P.', 'Palacios, R.'],
      year: 2020,
      title: 'Aerodynamic-driven topology optimization of compliant airfoils',
      journal: 'Structural and Multidisciplinary Optimization',
      volume: 62,
      pages: [2117, 2130],
      doi: '10.1007/s00158-020-02600-9',
    },
    {
      authors: ['Byrd, R. H.', 'Lu, P.', 'Nocedal, J.', 'Zhu, C.'],
      year: 1995,
      title: 'A limited memory algorithm for bound constrained optimization',
      journal: 'SIAM Journal on Scientific Computing',
      volume: 16,
      pages: [1190, 1208],
    },
  ],
};
