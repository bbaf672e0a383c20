import { DENSITY_EQUATIONS, DOUBLE_RESOLUTION } from '../../density/presentation.ts';
import { SOURCES } from '../../evidence/classic-sources.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { PorousProblem } from './schema.ts';

export const lesson: Lesson<PorousProblem> = {
  summary:
    'Around every cell lies a disc that may be only partly solid. Each disc has a price of its own, which rises while the disc is too full, until thick bars split and pores open.',
  tries: [
    {
      text: 'Merge the limits into one p-norm: do they still hold?',
      changes: () => ({ 'localVolume.aggregate': 'p-norm' }),
    },
    {
      text: 'Lift the local limit',
      changes: () => ({ 'localVolume.fraction': 1 }),
      applies: ({ localVolume, volumeFraction }) => localVolume.fraction < 1 && volumeFraction < 1,
    },
    {
      text: 'Lift the limit on the total volume',
      changes: () => ({ volumeFraction: 1 }),
      applies: ({ localVolume, volumeFraction }) => localVolume.fraction < 1 && volumeFraction < 1,
    },
    {
      text: 'Drop the symmetry',
      changes: () => ({ symmetry: [] }),
    },
    DOUBLE_RESOLUTION,
  ],
  equations: [
    {
      words:
        'The local volume is the mean density of the n cells within a radius R. It may not pass φ.',
      tex: String.raw`v_e = \frac{1}{n_e}\sum_{d_{ei}\le R}\rho_i,\quad g_e = \frac{v_e}{\varphi} - 1 \le 0`,
    },
    {
      words:
        'All N limits join the compliance, each with a multiplier α. A like term holds the total volume. Only the bounds are left for MMA.',
      tex: String.raw`J = c + \frac1N\sum_e \left(\alpha_e h_e + \tfrac{\gamma}{2}h_e^2\right)`,
    },
    {
      words: 'Well inside its limit, a cell’s term is flat.',
      tex: String.raw`h_e = \max(g_e,\,-\alpha_e/\gamma)`,
    },
    {
      words: 'Every five steps the prices follow the excess, and the penalty γ grows.',
      tex: String.raw`\alpha_e \leftarrow \max(0,\,\alpha_e + \gamma g_e)`,
    },
    {
      words:
        'The p-norm is one limit in place of N. It lies below the largest local volume, so some cells pass φ.',
      tex: String.raw`\Big(\frac1N\sum_e v_e^{\,p}\Big)^{1/p} \le \varphi`,
    },
    DENSITY_EQUATIONS[0],
  ],
  departures: [
    'Our copy of the paper has lost its figures, and its equations their signs, so we rebuilt them. The load of 1, plane stress and the mirror symmetry are our guesses.',
    'As printed, the total volume is divided by the sum of the densities, and the gradient takes each multiplier outside the sum over the discs. We mend both.',
    'The paper gives no penalties, weights, start or stopping rule. Our γ grows from 1000 by a tenth every five steps, up to 10⁶, for a compliance that is rescaled to 100. The total volume has the weight 0.01.',
    'The method nears a limit from both sides, and leaves a few cells just over it. So our multipliers aim 0.5 % below φ, and a run converges only once no cell is over φ itself. The paper names no such margin, though most of its designs end about that far below.',
    'The asymptotes start afresh at each doubling of β, and closer in from β = 16. The small presets stop at β = 32, and the paper at 256.',
    'The p-norm goes through the same augmented Lagrangian, so that only the limit differs. The paper gives no exponent; ours is 16. The view Multipliers then shows how the one multiplier is shared out.',
    'Kept cells have no local limit, and cut the discs off as the domain’s edge does.',
    'The bone’s outline, shell, modulus and radii are ours, so its compliance cannot be set beside the paper’s. The loads and both limits are the paper’s: 31.4 % of the box is 60 % of the bone.',
    'Only the cantilever of Fig. 8a is at the paper’s size. Examples 1 to 3 are on 120 × 60 cells, and the sliders reach their other limits and radii. The three finer meshes and the study of load angles have no preset.',
    'Beside other limits or manufacturing constraints, which the paper has not, MMA holds the total volume, and a disc may end up to 0.01 over φ.',
  ],
  sources: [
    {
      authors: ['Long, K.', 'Chen, Z.', 'Zhang, C.', 'Yang, X.', 'Saeed, N.'],
      year: 2021,
      title:
        'An aggregation-free local volume fraction formulation for topological design of porous structure',
      journal: 'Materials',
      volume: 14,
      doi: '10.3390/ma14195726',
    },
    {
      authors: ['Wu, J.', 'Aage, N.', 'Westermann, R.', 'Sigmund, O.'],
      year: 2018,
      title:
        'Infill optimization for additive manufacturing: approaching bone-like porous structures',
      journal: 'IEEE Transactions on Visualization and Computer Graphics',
      volume: 24,
      pages: [1127, 1140],
    },
    SOURCES.mma,
    SOURCES.projection,
  ],
};
