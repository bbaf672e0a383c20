import { DOUBLE_RESOLUTION } from '../../density/presentation.ts';
import { SOURCES } from '../../evidence/classic-sources.ts';
import type { Lesson } from '../../views/presentation.ts';
import { isPorous, type SemdotProblem } from './schema.ts';

export const lesson: Lesson<SemdotProblem> = {
  summary:
    'Each cell holds a fine grid of points, which are driven to solid or void. A cell is as stiff as its share of solid points, so the boundary can run right through it.',
  tries: [
    {
      text: 'Follow the plain derivative: does a shape form?',
      changes: () => ({ sensitivity: 'derivative' }),
    },
    {
      text: 'Sharpen four times as fast',
      changes: ({ sharpening }) => ({ sharpening: 4 * sharpening }),
      applies: ({ sharpening }) => sharpening <= 0.5,
    },
    {
      text: 'Make it porous',
      changes: ({ volumeFraction }) => ({
        'localVolume.fraction': Math.round(130 * volumeFraction) / 100,
      }),
      applies: (problem) => !isPorous(problem) && problem.volumeFraction < 0.7,
    },
    {
      text: 'Let the twigs be as thin as they like',
      changes: () => ({ minimumLength: 0 }),
    },
    DOUBLE_RESOLUTION,
  ],
  equations: [
    {
      words:
        'The filtered design is averaged to the nodes, and interpolated to the grid points. There a step acts on it, which steepens in each iteration.',
      tex: String.raw`\rho_g = \frac{\tanh\beta\Psi + \tanh\beta(\rho-\Psi)}{\tanh\beta\Psi + \tanh\beta(1-\Psi)}`,
    },
    {
      words: 'The threshold Ψ floats so that the step keeps the volume. It marks the boundary.',
      tex: String.raw`\Phi = \rho - \Psi = 0`,
    },
    {
      words: 'A cell’s solid share X is the mean of its points. Its stiffness has no exponent.',
      tex: String.raw`K_e = w_e\,k_0,\quad w_e = X_e + (1-X_e)\,\rho_{\min}`,
    },
    {
      words:
        'The sensitivity mixes a solid cell’s with a void one’s. The derivative would have 1 − ρ_min in place of w, and leave the design grey.',
      tex: String.raw`s_e = -w_e\,u_e^{\mathsf T}k_0\,u_e`,
    },
    {
      words:
        'A run ends when the design stands still, and few of the M cells are grey all through.',
      tex: String.raw`\frac{\sum|\Delta x_e|}{\sum x_e} \le 10^{-3},\quad \frac{N_v}{M} \le 10^{-3}`,
    },
    {
      words: 'A porous design limits a high mean of the local volume fractions.',
      tex: String.raw`\Big(\tfrac1M\sum_e \bar X_e^{\,q}\Big)^{1/q} \le \varrho`,
    },
    {
      words: 'A minimum length asks for solid in the cells I within discs along the skeleton.',
      tex: String.raw`\tfrac1{|I|}\sum_{j\in I}(X_j-1)^2 \le 0.01`,
    },
  ],
  departures: [
    'Our copy of the paper has lost its figures and tables. We inferred the supports, E = 1 and ν = 0.3. The first β, the grid of 5 × 5 points, the nodal mean over adjacent cells, whose radius cannot be set, and the tolerances follow public accounts of the authors’ earlier work.',
    'The paper prints the shape function as a sum, the mechanism’s sensitivity with the wrong sign, and the local mean with the wrong index. We mend all three.',
    'The heat problems’ sources and sinks are our guesses, so their compliances are not the paper’s. We take its outer move limit to narrow the bounds that MMA is given.',
    'We find the threshold by secant steps in place of bisection. We scale the sensitivities, so that units do not matter, and give MMA the damping that it has without that. The alteration is that of MMA’s variables x, where the paper writes X. A run converges only within its limits.',
    'The paper asks for Σ (X − 1)² ≤ 0 along the skeleton. We allow a mean of 0.01, approach it by 12 % a step, and begin at β = 35, when there is a shape to thin. It works only in the plane, and such a run seldom comes to rest.',
    'The paper gives a corrected objective for the penalized form, but no formula. We infer one from its cantilever and its inverter: at the same solution, the void’s energy is weighed by ρ_min in place of ρ_min^p.',
    'The porous cantilever and the 3D heat tree have half the paper’s cells each way. Its inverter on 400 × 200 cells with an output spring of 10⁻⁹ has no preset.',
    'In the plane, the outline is the level set’s zero. In 3D, and in a replay, it is drawn from the cells’ solid shares, and loses twigs that are thinner than half a cell.',
  ],
  sources: [
    {
      authors: ['Fu, Y.-F.', 'Long, K.', 'Rolfe, B.'],
      year: 2023,
      title: 'On non-penalization SEMDOT using discrete variable sensitivities',
      journal: 'Journal of Optimization Theory and Applications',
      doi: '10.1007/s10957-023-02222-3',
    },
    SOURCES.mma,
  ],
};
