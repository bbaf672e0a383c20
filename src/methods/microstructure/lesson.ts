import { HOMOGENIZATION_EQUATION } from '../../density/periodic.ts';
import { DENSITY_EQUATIONS } from '../../density/presentation.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { MicrostructureProblem } from './schema.ts';

export const lesson: Lesson<MicrostructureProblem> = {
  summary:
    'Each iteration strains the cell in three ways, with opposite edges moving alike. The energies give the stiffness of the material that the cell would make. No cell of solid and void can pass Hashin and Shtrikman’s bound, and the chart shows how near this one comes.',
  tries: [
    {
      text: 'Start from a smaller hole: another cell, as good?',
      changes: () => ({ 'initial.hole': 0.12 }),
      applies: ({ initial }) => initial.hole > 0.12,
    },
    {
      text: 'Set the penalty to 1: can grey beat the bound?',
      changes: () => ({ penalty: 1, 'projection.type': 'none' }),
      applies: ({ objective }) => objective !== 'poisson',
    },
    {
      text: 'Ask for shear: where does it turn soft?',
      changes: () => ({ objective: 'shear' }),
      applies: ({ objective }) => objective === 'bulk',
    },
  ],
  equations: [
    HOMOGENIZATION_EQUATION,
    {
      words: 'The aims are the bulk modulus K, the shear modulus G, and Poisson’s ratio.',
      tex: String.raw`4K = C_{11} + C_{22} + 2C_{12},\quad G = C_{33},\quad \nu = \frac{C_{12}}{\sqrt{C_{11} C_{22}}}`,
    },
    {
      words:
        'With a share φ of a solid whose moduli are K₁ and G₁, nothing can do better than this.',
      tex: String.raw`K \le \frac{\varphi K_1 G_1}{G_1 + (1 - \varphi) K_1},\quad G \le \frac{\varphi K_1 G_1}{K_1 + (1 - \varphi) G_1}`,
    },
    ...DENSITY_EQUATIONS.slice(0, 2),
  ],
  departures: [
    'The classic preset repeats Xia and Breitkopf’s program, whose filter stops at the cell’s edges. The others have a periodic density filter and a projection, and are mirrored both ways.',
    'For Poisson’s ratio that program shifts its objective at every step. We minimize the ratio itself, always by MMA, with a floor under the stiffness along each axis.',
    'The bound on G is for one shear alone. The better-known one is lower, and holds only for a material that is alike in all directions, which these are not.',
    'The thresholded cell is analysed on the same grid, which is a little too stiff. Corners at which two squares barely touch are filled in first, and count towards its volume. The grey cell is not treated so, and as a checkerboard it can seem to pass the bound.',
  ],
  sources: [
    {
      authors: ['Xia, L.', 'Breitkopf, P.'],
      year: 2015,
      title:
        'Design of materials using topology optimization and energy-based homogenization approach in Matlab',
      journal: 'Structural and Multidisciplinary Optimization',
      volume: 52,
      pages: [1229, 1241],
    },
    {
      authors: ['Hashin, Z.', 'Shtrikman, S.'],
      year: 1963,
      title:
        'A variational approach to the theory of the elastic behaviour of multiphase materials',
      journal: 'Journal of the Mechanics and Physics of Solids',
      volume: 11,
      pages: [127, 140],
    },
  ],
};
