import { HOMOGENIZATION_EQUATION } from '../../density/periodic.ts';
import { SOURCES } from '../../evidence/classic-sources.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { MultiscaleProblem } from './schema.ts';

export const lesson: Lesson<MultiscaleProblem> = {
  summary:
    'Each iteration homogenizes the cell, and steps the structure through the load with one factorization. A second pass, backwards in time, tells what every part of the layout and of the cell adds to the motion. Both then change at once.',
  tries: [
    {
      text: 'Make the load five times as quick',
      changes: ({ transient }) => ({ 'transient.duration': transient.duration / 5 }),
    },
    {
      text: 'Strike at once, and use the continuous adjoint',
      changes: () => ({ 'transient.shape': 'half-cosine', 'transient.adjoint': 'continuous' }),
      applies: ({ transient }) => transient.adjoint === 'discrete',
    },
    {
      text: 'The same mass in a fuller cell: is porous worth it?',
      changes: ({ volumeFraction, cell }) => ({
        volumeFraction: Math.round((100 * volumeFraction * cell.volumeFraction) / 0.9) / 100,
        'cell.volumeFraction': 0.9,
      }),
      applies: ({ cell }) => cell.volumeFraction < 0.8,
    },
  ],
  equations: [
    {
      words: 'The objective sums the load’s work over the steps of the motion.',
      tex: String.raw`\min \sum_t f_t^{\mathsf T} u_t,\quad M\ddot u + (\alpha_r M + \beta_r K)\,\dot u + K u = f`,
    },
    HOMOGENIZATION_EQUATION,
    {
      words:
        'The layout ξ scales the cell’s stiffness and mass. The linear term keeps faint cells from being heavy and limp.',
      tex: String.raw`K = \sum_e \tfrac1{16}(15\,\xi_e^{\,p} + \xi_e)\,k(C),\quad M = \sum_e \xi_e\,\bar\eta\,m`,
    },
    {
      words:
        'The HHT-α scheme balances the forces a share α before the step’s end. That damps the highest modes, and keeps the second order.',
      tex: String.raw`M a_t + (1 - \alpha)\,r_t + \alpha\,r_{t-1} = 0,\quad r = C v + K u - f`,
    },
    {
      words:
        'The adjoint λ goes backwards in time. The discrete one is that of the steps themselves; the continuous one steps the adjoint of the differential equation.',
      tex: String.raw`\frac{df}{dx} = \sum_t \lambda_t^{\mathsf T}\Big(\frac{\partial M}{\partial x}\,s_t + \frac{\partial K}{\partial x}\,p_t\Big)`,
    },
  ],
  departures: [
    'The paper’s loads are lost with its figures, and ours are those of the benchmarks that it follows. Its optima cannot be had from them: a solid cantilever only just matches the one that it reports for a quarter of the material.',
    'Our discrete adjoint is exact to rounding, where the paper reports errors of 1 to 2 %. Our continuous one is far better than its 11 to 24 % under a smooth load, and goes wrong under one that starts with a jump.',
    'As printed, the slope of the cell’s tensor lacks a factor, and one Newmark constant has a misplaced square. We use the forms that finite differences confirm.',
    'Plane stress, the starts, the floors of 0.001, the schedule of β and the stop are our choices. The filters are plain cones, as in the paper’s equations, though its tables list an exponent of 3, and the cell’s is periodic. The presets are mirrored on both scales.',
    'The presets have up to 1,800 cells and a periodic cell of 400, or 1,000 in 3D. The paper has 5,000 and 2,500, and in 3D 13,500 and 8,000. Our filters are wider to suit. The cantilevers take 50 time steps and the 3D beam 30, where the paper takes 100, and the objective grows with their number. The clamped beam has the shorter of the paper’s two pulses. The place of the 3D load is our guess. Its building is left out, since we have no lumped masses, and the size of its earthquake is lost.',
    'Past resonance a body moves against its load, and this objective rewards that without limit. A run then ends, and says so. The quick presets avoid it by raising the layout’s penalty gradually. The paper’s support at 50 Hz ends so from every start that we tried, so ours turns at its other speed of 12.5 Hz.',
    'The stress is the homogenized one, at the step of the largest travel. The cell’s own walls carry more.',
  ],
  sources: [
    {
      authors: ['Jiang, X.', 'Zhang, W.', 'Teng, X.', 'Chen, X.'],
      year: 2023,
      title:
        'Concurrent topology optimization of multi-scale composite structures subjected to dynamic loads in the time domain',
      journal: 'Mathematics',
      volume: 11,
      doi: '10.3390/math11163488',
    },
    SOURCES.mma,
  ],
};
