import { SOURCES } from '../../evidence/classic-sources.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { ReanalysisProblem } from './schema.ts';

export const lesson: Lesson<ReanalysisProblem> = {
  summary:
    'Equilibrium is sought in the bent shape, by Newton’s method, and each of its steps is a linear system. Factoring one is dear, but the last design’s factors are nearly right. So they are used again, and corrected until the residual is small. “Saved” is the share of the systems that needed no factors of their own.',
  tries: [
    {
      text: 'Factor at every step: the same design?',
      changes: () => ({ 'reanalysis.strategy': 'N' }),
    },
    {
      text: 'Keep the factors for ten designs',
      changes: () => ({ 'reanalysis.strategy': 'upK03K100g', 'reanalysis.period': 10 }),
      applies: ({ reanalysis }) => reanalysis.period < 10,
    },
    {
      text: 'Design it by linear theory, and see it bend',
      changes: () => ({ analysis: 'linear' }),
    },
  ],
  equations: [
    {
      words: 'The solid is neo-Hookean. F is the gradient of the motion, and J its determinant.',
      tex: String.raw`W = \tfrac\lambda2\big(\tfrac{J^2-1}2 - \ln J\big) + \tfrac\mu2(F\!:\!F - 2) - \mu\ln J`,
    },
    {
      words:
        'Each Newton step solves with the tangent stiffness for the forces that are out of balance.',
      tex: String.raw`K_T\,s = f - \textstyle\sum_e \rho_e^{\,p} f_e(u)`,
    },
    {
      words:
        'The old factors of K₀ give a first answer, and correct it up to ten times. If the residual stays large or grows, K_T is factored after all.',
      tex: String.raw`s^{k+1} = s^k + K_0^{-1}(b - K_T\,s^k)`,
    },
    {
      words:
        'The gradient takes one more system. It must be solved far more exactly than a Newton step.',
      tex: String.raw`K_T\,\psi = -l,\quad \frac{\partial F}{\partial\rho_e} = p\,\rho_e^{\,p-1}\psi_e^{\mathsf T} f_e`,
    },
  ],
  departures: [
    'The optimality criteria or MMA stand in for the paper’s optimizer, SPLP, which it does not describe. A run ends when no density changes by 0.001, and not by the paper’s projected gradient. Its volume is an equality, and ours an upper limit.',
    'The paper names its law but does not print it. The energy above, plane strain, the four Gauss points and the Gaussian filter are our reading. Below J = 0.05, which only void reaches, the energy goes on as a parabola.',
    'The “100” strategies assemble the tangent every 100 Newton steps, though a solve takes about three. We read that as once in each solve. After ten steps in one solve, every step is factored. We give the corrections up as soon as their residual grows, where the paper tries all ten.',
    'The first four Newton steps are taken whole, and Armijo’s rule acts after them. The tolerance is a share of the load. If a solve fails, the design’s step is halved, at most twice. Then the body creeps on against a fading drag, and failing that the load is eased for a while.',
    'Our copy has lost its figures and tables, so only its ratios can be checked. The mechanisms’ clamps, jaws and ports are our guesses, and their halves carry the whole force and springs. Their filter has 10 µm, where the paper’s have 7.5 and 5. We added a projection to them, whose jumps can send two strategies to different grippers. Their hinges stay grey, and show as gaps in the outline.',
    'The presets have from 1,600 to 14,400 cells, and the paper’s up to 125,000. On small meshes the corrections cost about as much time as the factorizations that they save. We count work and do not time it, and the paper’s studies of finer meshes and of ‖K₀⁻¹ ΔK‖ are left out.',
  ],
  sources: [
    {
      authors: ['Senne, T. A.', 'Gomes, F. A. M.', 'Santos, S. A.'],
      year: 2022,
      title:
        'Inexact Newton combined approximations in the topology optimization of geometrically nonlinear elastic structures and compliant mechanisms',
      journal: 'Optimization and Engineering',
      doi: '10.1007/s11081-022-09769-6',
    },
    SOURCES.mma,
  ],
};
