import { IGNORE_MOVING_LOAD } from '../../problem/pressure.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { LevelSetProblem } from './schema.ts';

export const lesson: Lesson<LevelSetProblem> = {
  summary:
    'The design is a boundary, and not a density. Each step moves it outwards where the material works hard, and inwards where it idles.',
  tries: [
    {
      text: 'Start with twice as many holes',
      changes: ({ initial }) => ({ 'initial.holes': 2 * initial.holes }),
      applies: ({ initial }) => initial.holes > 0 && initial.holes <= 10,
    },
    {
      text: 'Put no price on the perimeter',
      changes: () => ({ perimeterWeight: 0 }),
    },
    {
      text: 'Lower the first pressure to the second',
      changes: ({ pressures }) => ({ 'pressures.0.pressure': pressures[1].pressure }),
      applies: ({ pressures }) =>
        Number(pressures.at(0)?.pressure) > Number(pressures.at(1)?.pressure),
    },
    IGNORE_MOVING_LOAD,
  ],
  equations: [
    {
      words:
        'The solid is where φ is positive. A cell that the boundary cuts is as stiff as it is full. The aim is the least compliance, plus a price μ on the perimeter χ.',
      tex: String.raw`\min\; f^{\mathsf T}u + \mu\,\chi,\quad K = \sum_e \max(a_e, 10^{-3})\,k_e`,
    },
    {
      words:
        'The fluid fills all the void that it can reach. Its pressure obeys Laplace’s equation, and acts on each wet segment.',
      tex: String.raw`\nabla^2 P = 0,\quad f = -\sum_k P_k\,L_k\,N^{\mathsf T} n_k`,
    },
    {
      words:
        'Moving the boundary out of the solid by z changes the objective by ∫ s z. The first term is the moving load.',
      tex: String.raw`s = -2\,\nabla\cdot(P\,u) - \sigma:\varepsilon + \mu\,\kappa`,
    },
    {
      words:
        'Two multipliers set the step so that the area is met. It is carried along the normals to the nodes nearby, and moves φ.',
      tex: String.raw`z = -\lambda_f\,s - \lambda_g,\quad \varphi \leftarrow \varphi + z\,|\nabla\varphi|`,
    },
  ],
  departures: [
    'The paper prints the pressure term of s with a plus, which suits a pressure that pulls. Lamé’s cylinder confirms the minus. Where the pressure varies, s ignores how it answers to the shape, as the paper’s does.',
    'Our copy of the paper has no figures. So the supports, the first holes, the chamber’s channel and volume, and the beam’s channel are our guesses, and that the arch is a half is inferred from its compliance. The piston and the beam have half the paper’s resolution, and so our piston has a perimeter weight where the paper’s has none.',
    'The fixed fluid lies outside the domain, and takes no cells. The fluid spreads from node to node, and so never slips through a thin wall.',
    'A step may not let the fluid through to a vent: such nodes stay solid. Loose pieces are removed, and loads and pins keep a little solid under them.',
    'For the stream past the beam the paper prints ∇²P = v. We read the velocity as a flux through the inlet.',
    'Of the two multipliers, λ_g is set to the move limit, and only λ_f is searched. The area’s forecast is corrected by its recent error.',
    'The curvature comes from neighbours at least a cell away. Where the least-squares fit has fewer than ten samples, their mean stands in.',
    'The move limit shrinks when long steps gain nothing more. Only then does the paper’s test end the run: five iterations within 0.1 %.',
    'There is no rule that makes new holes. An edit that leaves a load in the void, or lets the fluid through, starts again from the plate with holes.',
    'A member that is thinner than a cell is stiffer here than it would be in fact. With no perimeter weight, members may split into such strands.',
  ],
  sources: [
    {
      authors: ['Picelli, R.', 'Neofytou, A.', 'Kim, H. A.'],
      year: 2019,
      title:
        'Topology optimization for design-dependent hydrostatic pressure loading via the level-set method',
      journal: 'Structural and Multidisciplinary Optimization',
      doi: '10.1007/s00158-019-02339-y',
    },
  ],
};
