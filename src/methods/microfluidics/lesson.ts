import type { Lesson } from '../../views/presentation.ts';
import { isPlaneFlow, within, type MicrofluidicsProblem } from './schema.ts';

export const lesson: Lesson<MicrofluidicsProblem> = {
  summary:
    'Nothing is optimized here: these scenes show what the flow solver can do, and how far it can be trusted.',
  tries: [
    {
      text: 'Use the simplest elements, and look at the pressure',
      changes: () => ({ elements: 'p1-p1', 'refinement.levels': 0 }),
      applies: within('bend', 'step'),
    },
    {
      text: 'Use linear elements with the projection',
      changes: () => ({ elements: 'pgp-p1' }),
      applies: isPlaneFlow,
    },
    {
      text: 'Refine everywhere: how many more triangles does it take?',
      changes: () => ({ refinement: { type: 'uniform', levels: 1 } }),
      applies: within('step'),
    },
    {
      text: 'Make it round',
      changes: ({ domain: { size } }) => ({
        section: 'ellipse',
        domain: { cells: [32, 32], size: [size[1], size[1]] },
      }),
      applies: within('duct', 'blood'),
    },
    {
      text: 'Give it the index of slowly sheared blood',
      changes: () => ({ blood: { flowIndex: 0.25, wallRate: 1 } }),
      applies: within('blood'),
    },
    {
      text: 'Blood moved as a plug at 17 mm/s. How thick was the layer it slid on?',
      changes: () => ({ 'capillary.flowRate': 167, 'capillary.plugSpeed': 17 }),
      applies: within('capillary'),
    },
    {
      text: 'Give the glass the opposite charge, and see the flow turn round',
      changes: ({ pore }) => ({ 'pore.zeta': -pore.zeta }),
      applies: ({ scene, pore }) => scene === 'pore' && pore.zeta * pore.bias !== 0,
    },
  ],
  equations: [
    {
      words:
        'Along a straight duct only the speed w is unknown. For blood, µ falls with the shear rate.',
      tex: String.raw`-\nabla\cdot(\mu\nabla w) = G,\quad \mu \propto \left(\tfrac12|\nabla w|\right)^{n-1}`,
    },
    {
      words: 'In the plane, damped Newton solves the steady Navier-Stokes equations.',
      tex: String.raw`\rho\,v\cdot\nabla v = \mu\nabla^2 v - \nabla p,\quad \nabla\cdot v = 0`,
    },
    {
      words:
        'The projection (PGP) damps the part of the pressure’s gradient that differs from its smooth likeness ξ.',
      tex: String.raw`\int q\,\nabla\cdot v + \tau\,\nabla q\cdot(\nabla p - \xi) = 0`,
    },
    {
      words:
        'A triangle is split if its error, from the residual R, the kinks in v and the divergence, is over a quarter of the largest.',
      tex: String.raw`e^2 = |\Omega|\,\|R\|^2 + \sum |\Gamma|\,\|[\partial_n v]\|^2 + \|\nabla\cdot v\|^2`,
    },
    {
      words:
        'In the pore, ions diffuse, drift and are carried. Their charge shapes the potential, whose field pulls on the water.',
      tex: String.raw`\nabla\cdot\left(D\nabla c_\pm \pm \tfrac{De}{kT}c_\pm\nabla\phi - c_\pm v\right) = 0`,
    },
  ],
  departures: [
    'In the pore, the elements do not quite balance the electric force by the pressure. So at no voltage a false flow of 0.003 mm/s is left at the glass’s corners.',
    'The thesis’s meshes are not known, and its sweeps over depth and Reynolds number are left to the sliders. Its multigrid and its higher orders, which no example uses, are left out.',
    'The lengths of the step and its open outlet are read from a figure’s labels. The presets use Taylor-Hood elements, where the thesis has P2 with PGP. The eddy ends at the last change of sign of the shear on the floor.',
    'The bend’s legs and its pressure are guessed. Its Reynolds number is that of a straight channel of the same length; the thesis has 1.96 for the peak speed. On our mesh the peak speed of P2 with PGP differs from that of P2/P1 by 0.25 %, more than its 0.05 %. P1/P1 is given a trace of compressibility, since it is otherwise singular.',
    'The projection has the constants as printed, though they look swapped. Its τ takes the speed at each point and not the cell’s largest, so that Newton’s matrix is exact.',
    'The printed error estimate has the viscous and pressure terms with the wrong sign, and does not square the divergence. Ours is mended, and leaves cells alone once they are a fortieth of the first size.',
    'The thesis fits a spline to measured viscosities of blood. We use one power law, which levels off above 150 1/s and near rest.',
    'The capillary’s outline is made up to fit its published depths, area and perimeter, so the cell-free layer follows from those and tests little else.',
    'The pore’s cell, its viscosity and which faces are charged are inferred, and its cells are quadrilaterals. The potential and the charge at rest agree with the thesis. The peak speed does not: it has 0.157 mm/s, and we find about 0.12, or 0.15 with charged faces.',
  ],
  sources: [
    {
      authors: ['Olesen, L. H.'],
      year: 2003,
      title: 'Computational Fluid Dynamics in Microfluidic Systems',
      publisher: 'Technical University of Denmark (MSc thesis)',
    },
  ],
};
