import type { Lesson } from '../../views/presentation.ts';
import { isFlat, within, type PumpProblem } from './schema.ts';

export const lesson: Lesson<PumpProblem> = {
  summary:
    'Each electrode gathers a layer of ions, which any field along it drags. Charge and field change sign together, so in a pump the water slips the same way in both halves of a period.',
  tries: [
    {
      text: 'Make the gaps equal: is anything pumped?',
      changes: ({ sizes }) => ({ optimize: 'nothing', 'sizes.secondGap': sizes.gap }),
      applies: within('planar'),
    },
    {
      text: 'Lower the ceiling',
      changes: () => ({ height: 1 }),
      applies: (problem) => isFlat(problem) && problem.height > 1,
    },
    {
      text: 'Drive it with a volt, in the weakly nonlinear model',
      changes: () => ({ model: 'weakly-nonlinear', voltage: 40, stern: 2 }),
      applies: within('planar'),
    },
    {
      text: 'Read the curve in µm/s and kHz',
      changes: () => ({ plot: 'real-units' }),
      applies: ({ layout }) => layout !== 'cell',
    },
    {
      text: 'Allow sharper bends',
      changes: () => ({ 'outline.curvature': 13.3 }),
      applies: (problem) => problem.layout === 'free' && problem.outline.curvature < 13.3,
    },
    {
      text: 'Raise the voltage until the salt runs out',
      changes: () => ({ voltage: 90 }),
      applies: ({ layout, voltage }) => layout === 'cell' && voltage < 90,
    },
  ],
  equations: [
    {
      words:
        'The bulk is a resistor. On an electrode the double layer is a capacitor Λ, and a reaction may leak past it.',
      tex: String.raw`\nabla^2\phi = 0,\quad -\partial_n\phi = \left(i\omega\Lambda + \frac{1}{R_{ct} + R_{mt}/\sqrt{i\omega}}\right)(V-\phi)`,
    },
    {
      words:
        'The mean slip pumps in proportion to τ, the shear that a uniform push would put on the wall there. A flat wall has τ = 1.',
      tex: String.raw`u_s = -\tfrac14\Lambda\,\partial_s|V-\phi|^2,\quad U = \frac1L\int \tau\,u_s\,ds`,
    },
    {
      words:
        'Weakly nonlinear: the Debye layer’s voltage ζ grows only as the logarithm of the charge p.',
      tex: String.raw`V-\phi = \zeta + \delta p,\quad p = 2\sinh\tfrac\zeta2,\quad u_s = \langle\zeta\,\partial_s\phi\rangle`,
    },
    {
      words:
        'Strongly nonlinear: the layer also holds salt w, and so changes the salt č next to it.',
      tex: String.raw`w = \sqrt{p^2+4\check c} - 2\sqrt{\check c},\quad \check c = \bar c - \sqrt{\varepsilon\,\partial_t}\;w`,
    },
  ],
  departures: [
    'The strongly nonlinear model is here in 1D only, and for ions that diffuse alike. Its 2D form, its mends for a depleted layer and intrinsic ζ potentials are left out. No model here gives the reversal that experiments show at high voltage.',
    'The thesis optimizes sizes, coatings and shapes, and never the pump’s topology. Its appendix C, on the topology of channels, is the method “flow”.',
    'Sizes follow exact gradients with L-BFGS-B, where the thesis takes differences or reads contour plots. The optima are broad: our step and groove differ from its sizes by up to 12 %.',
    'The thesis does not say which walls of the groove conduct. Its velocity is met if the far wall insulates. Its thin metal on a relief is left out, since the sketch cannot be recovered.',
    'A free outline gets a new mesh at each step, where the thesis deforms one. Its twelve shapes have two presets; the slider gives those up to a curvature of 20, and a problem file the rest.',
    'The thesis finds its 1D model within 0.5 % of PNP in the diffusion layer, and 2.5 % in the Debye layer. We part the two at five Debye lengths, and find 0.7 % and 7 %.',
    'Real units are those of KCl at 25 °C, which the thesis rounds. Both reactants share the mass transfer equally.',
  ],
  sources: [
    {
      authors: ['Olesen, L. H.'],
      year: 2006,
      title: 'AC Electrokinetic micropumps',
      publisher: 'Technical University of Denmark (PhD thesis)',
    },
    {
      authors: ['Olesen, L. H.', 'Bruus, H.', 'Ajdari, A.'],
      year: 2006,
      title:
        'ac electrokinetic micropumps: The effect of geometrical confinement, Faradaic current injection, and nonlinear surface capacitance',
      journal: 'Physical Review E',
      volume: 73,
      doi: '10.1103/PhysRevE.73.056313',
    },
  ],
};
