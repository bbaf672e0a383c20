// What the lessons of the methods that take these options say of them.
import type { Source } from '../evidence/sources.ts';
import type { Lesson } from '../views/presentation.ts';

type Equations = Lesson<unknown>['equations'];

export const MANUFACTURING_EQUATIONS: Equations = [
  {
    words:
      'Printing: layer by layer, a cell is no denser than the densest that can hold it up. Both ends are smoothed.',
    tex: String.raw`\xi_e = \min\Big(x_e,\ \max_{i\ \text{below}\ e} \xi_i\Big)`,
  },
  {
    words: 'A robust design is cut from one filtered field at three levels, and the worst counts.',
    tex: String.raw`\min_x\ \max_{\eta\,\in\,\{\frac14,\frac12,\frac34\}} f\big(H_\eta(\tilde x)\big)`,
  },
];

export const STRESS_EQUATION: Equations[number] = {
  words:
    'Under a stress limit, each cell has its own constraint and its own price. σ is what solid would bear at its strain.',
  tex: String.raw`\sqrt{\rho_e}\ \sigma_{\mathrm{vM}}(u_e) \le \sigma_{\max}`,
};

export const FREQUENCY_EQUATION: Equations[number] = {
  words:
    'A frequency rises with stiffness where its mode strains, and falls with mass where it moves.',
  tex: String.raw`K\phi = \omega^2 M\phi,\quad \mathrm d\omega^2 = \phi^{\mathsf T}(\mathrm dK - \omega^2\,\mathrm dM)\,\phi`,
};

const STRUCTURAL = 'Structural and Multidisciplinary Optimization';

export const CONSTRAINT_SOURCES = {
  printing: {
    authors: ['Langelaar, M.'],
    year: 2017,
    title: 'An additive manufacturing filter for topology optimization of print-ready designs',
    journal: STRUCTURAL,
    volume: 55,
  },
  stress: {
    authors: ['Senhora, F. V.', 'Giraldo-Londoño, O.', 'Menezes, I. F. M.', 'Paulino, G. H.'],
    year: 2020,
    title:
      'Topology optimization with local stress constraints: a stress aggregation-free approach',
    journal: STRUCTURAL,
    volume: 62,
  },
  weight: {
    authors: ['Bruyneel, M.', 'Duysinx, P.'],
    year: 2005,
    title: 'Note on topology optimization of continuum structures including self-weight',
    journal: STRUCTURAL,
    volume: 29,
  },
} satisfies Record<string, Source>;
