import type { Lesson } from '../../views/presentation.ts';
import { canAlternate, type PolygonalProblem } from './schema.ts';

const twoMaterials = ({ phases }: PolygonalProblem): boolean => phases.length === 2;

export const lesson: Lesson<PolygonalProblem> = {
  summary:
    'Each polygon holds a share of every material, and of void. In the paper’s update they trade places two at a time, while the others look on.',
  tries: [
    {
      text: 'Add a third material',
      changes: () => ({
        phases: [4, 2, 1].map((stiffness, k) => ({
          stiffness,
          volumeFraction: k === 0 ? 0.24 : 0.08,
        })),
      }),
      applies: twoMaterials,
    },
    {
      text: 'Make the stiff material scarce',
      changes: () => ({ 'phases.0.volumeFraction': 0.1, 'phases.1.volumeFraction': 0.3 }),
      applies: twoMaterials,
    },
    {
      text: 'Read the filter the other way',
      changes: ({ filter }) => ({
        'filter.type': filter.type === 'density' ? 'sensitivity' : 'density',
      }),
      applies: canAlternate,
    },
    {
      text: 'Scatter the seeds anew: same design?',
      changes: ({ mesh }) => ({ 'mesh.seed': mesh.seed + 1 }),
    },
  ],
  equations: [
    {
      words:
        'The shape is where its signed distance d is negative. Seeds near the rim are mirrored in it, so that their cells end there.',
      tex: String.raw`p' = p - 2\,d\,\nabla d`,
    },
    {
      words:
        'A polygon’s shape functions are Wachspress’s, from the distances h to the two sides at each corner.',
      tex: String.raw`N_i = \frac{w_i}{\sum_j w_j},\quad w_i = \frac{1}{h_{i-1}\,h_i}`,
    },
    {
      words:
        'The fractions add up to 1, and a mixture is poor value. In mode A, y is the fraction itself; in mode B it is filtered first.',
      tex: String.raw`E_e = \sum_j y_{je}^{\,q}\,E_j,\quad \sum_j \vartheta_{je} = 1`,
    },
    {
      words:
        'For each pair, the optimality criteria move the stiffer phase, and the softer takes what is left of their sum.',
      tex: String.raw`\vartheta_a \leftarrow \vartheta_a\sqrt{\frac{-g}{\lambda\,v}},\quad \vartheta_b \leftarrow r - \vartheta_a`,
    },
  ],
  departures: [
    'The paper’s equations allow two readings of the filter. A smooths only the gradient, and gives its numbers. B filters the fractions, as its abstract suggests; we give B the exact gradient, and it ends about a third less stiff. In both, the filter weighs by the distance between centres, where the paper prints that between fractions.',
    'The MBB beam’s load is 0.5, where the paper states 1. With 1, even a beam of nothing but the stiff material would be softer than its result.',
    'Our copy has no figures. The hook and the serpentine, with their supports and loads, are taken to be those of the PolyMesher program, on which the paper builds. That hook has 0.1 on each node of its throat, however many there are. Ours has 4.5 in all, spread evenly, so its compliance is only roughly the paper’s.',
    'The penalty, the damping and one update for each pair come from Tavakoli and Mohseni’s program. The objective is that of each step’s first solve. A run also ends when it has stalled.',
    'The presets have 1,500 or 2,000 polygons and 40 Lloyd steps, for the paper’s 4,000 and up to 500. Verification runs its cases at their own counts. Its two runs on square cells are left out.',
    'Kept void is cut out of the mesh, and kept solid is of the stiffest material. The density in files is the solid’s share, drawn onto the domain’s grid; outlines and solids do not tell the materials apart.',
    'The alternating update can mind no other limit. With a limit, a mirror or robustness, MMA designs a projected density and the materials’ shares of it, which is our own formulation.',
  ],
  sources: [
    {
      authors: ['Cui, M.', 'Cui, W.', 'Li, W.', 'Wang, X.'],
      year: 2024,
      title:
        'A polygonal topology optimization method based on the alternating active-phase algorithm',
      journal: 'Electronic Research Archive',
      volume: 32,
      pages: [1191, 1226],
      doi: '10.3934/era.2024057',
    },
  ],
};
