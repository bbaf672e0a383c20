import { DENSITY_EQUATIONS, DOUBLE_RESOLUTION } from '../../density/presentation.ts';
import { IGNORE_MOVING_LOAD } from '../../problem/pressure.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { ThreePhaseProblem } from './schema.ts';

export const lesson: Lesson<ThreePhaseProblem> = {
  summary:
    'Each cell is solid, dry or wet. The wet ones are given a make-believe heat, and as they try to swell they push on their dry neighbours just as a pressure would.',
  tries: [
    {
      text: 'Let the fluid in at once, and see it leak: does it seal later?',
      changes: () => ({ 'flooding.frozen': 0 }),
      applies: ({ flooding, volumeFraction, optimizer }) =>
        flooding.frozen > 0 && volumeFraction + 2 * optimizer.move < flooding.threshold,
    },
    {
      text: 'Turn the water to snow',
      changes: () => ({ lateral: 0 }),
    },
    {
      text: 'Let faint grey stop the fluid: does the wall still move?',
      changes: () => ({ 'flooding.threshold': 0.2 }),
      applies: ({ flooding }) => flooding.threshold > 0.2,
    },
    IGNORE_MOVING_LOAD,
    DOUBLE_RESOLUTION,
  ],
  equations: [
    {
      words:
        'Dry cells, with m = 1, all have the same thermal stress, and so load nothing. Wet ones have less, the emptier they are.',
      tex: String.raw`\beta_e = \big\{m_e + (1-m_e)\,[\,h + (1-h)\,\rho_e^{\,p}\,]\big\}\,\beta^0`,
    },
    {
      words:
        'Take the thermal load, less its part on the outer edge. What is left acts where β jumps.',
      tex: String.raw`L(v) = \int \varepsilon(v):\beta \;-\; \oint v\cdot\beta\,n`,
    },
    {
      words: 'With s = 1 that is a pressure p₀, and with s = 0 the weight of snow.',
      tex: String.raw`\beta^0 = -\frac{p_0}{1-h}\begin{pmatrix}s&0\\0&1\end{pmatrix}`,
    },
    {
      words: 'The gradient holds m still, so only wet grey cells tell it that the load can move.',
      tex: String.raw`C' = -u^{\mathsf T}K'u + 2\,u^{\mathsf T}f'`,
    },
    DENSITY_EQUATIONS[0],
  ],
  departures: [
    'Our copy of the paper has lost its figures and most of its symbols, so the equations are rebuilt from its text. All sizes, supports and pools are our guesses from its counts of cells.',
    'The paper gives no flood threshold, move limits, least density, filter or start. Ours are 0.8, 0.06 growing to 0.1 and shrinking where a cell turns back, 0.01, a cone and a uniform grey.',
    'The paper credits the lift-up h with keeping grey away. By these equations it only scales the load, so we hold the pressure fixed, and h changes nothing. For snow we set β itself, and need no expansion coefficients.',
    'Fixed fluid along an edge lies outside the domain: the dome’s 60 × 30 cells are our 56 × 28. A pool inside it is kept void, and counts as part of the box.',
    'A leak cancels the load, and would look like a perfect design. So fluid that reaches a vent is shown, but the load stays where a wall last held it. A run that ends so is infeasible.',
    'We chose the covers’ pools, a threshold of 0.5 and a wider filter so that they look as the paper describes them. Our flat cover’s compliance is 62 % below the deep one’s, where the paper has 20.26 %. Ours also bears a third of the load; with a pool of half the span or more, it floods and becomes the deep one.',
    'The load is a staircase. Its resultant is exact, but the stresses beside it are not.',
    'With a limit, printing, casting or robustness, MMA and a projection take the place of the paper’s linear programs.',
  ],
  sources: [
    {
      authors: ['Chen, B.-C.', 'Kikuchi, N.'],
      year: 2001,
      title: 'Topology optimization with design-dependent loads',
      journal: 'Finite Elements in Analysis and Design',
      volume: 37,
      pages: [57, 70],
    },
  ],
};
