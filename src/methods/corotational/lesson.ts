import { SOURCES } from '../../evidence/classic-sources.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { CorotationalProblem } from './schema.ts';

export const lesson: Lesson<CorotationalProblem> = {
  summary:
    'Each cell has a frame that turns with it. Seen from there it hardly strains, so the ordinary linear stiffness serves, and its forces are turned back. Newton’s method finds the shape in which they balance the load.',
  tries: [
    {
      text: 'Design it by linear theory, and see how it really moves',
      changes: () => ({ analysis: 'linear' }),
    },
    {
      text: 'Take a tenth of the load: the linear design again?',
      changes: ({ loadFactor }) => ({ loadFactor: loadFactor / 10 }),
      applies: ({ output }) => !output,
    },
    {
      text: 'Use the simple tangent for the gradient',
      changes: () => ({ 'tangent.adjoint': 'simple' }),
    },
    {
      text: 'Raise the penalty by steps: stiffer, but is it stable?',
      changes: () => ({ 'continuation.penalty': true }),
      applies: ({ continuation, volumeFraction, output }) =>
        !continuation.penalty && !output && volumeFraction <= 0.1,
    },
    {
      text: 'Stiffen the workpiece fivefold',
      changes: ({ springs }) => ({
        springs: springs.map(({ at, stiffness }) => ({
          at,
          stiffness: stiffness.map((part) => 5 * part),
        })),
      }),
      applies: ({ springs }) => springs.length > 0,
    },
  ],
  equations: [
    {
      words: 'The frame Q bisects a cell’s diagonals. What is left of the motion strains the cell.',
      tex: String.raw`\tilde u = Q^{\mathsf T} x - X,\quad f_e = Q\,K_e\,\tilde u`,
    },
    {
      words:
        'The simple tangent holds the frame still. It is always positive definite, but not exact.',
      tex: String.raw`K_s = Q\,K_e\,Q^{\mathsf T}`,
    },
    {
      words:
        'The consistent one lets it turn. W is a right angle, and θ the frame’s angle. Its symmetric part is the third tangent.',
      tex: String.raw`K_c = K_s + (W f_e - K_s W x)\,\frac{\partial\theta}{\partial u}`,
    },
    {
      words: 'The gradient of lᵀu takes one solve with the transposed tangent.',
      tex: String.raw`K_T^{\mathsf T}\lambda = l,\quad \frac{\partial (l^{\mathsf T}u)}{\partial s_e} = -\lambda_e^{\mathsf T} f_e`,
    },
    {
      words: 'The complementary work sums the travel over n steps of the load.',
      tex: String.raw`W_c = \tfrac1n f^{\mathsf T}\big(u_1 + \dots + u_{n-1} + \tfrac12 u_n\big)`,
    },
  ],
  departures: [
    'Our copy of the paper has lost its figures and its program. The consistent tangent is our derivation, and the sizes, the supports and the beam’s load are those of the benchmarks that it cites, as we recall them.',
    'Plain MMA stands in for the conservative one, and stops sooner than at the paper’s change of 10⁻⁵ in the objective. A step of the design is halved, at most twice, if Newton’s method cannot follow it or the load’s work jumps by 30 %. Each design starts from the last one’s state, where the paper mostly starts from rest. With the simple tangent’s gradient, plain MMA may never settle.',
    'The first three Newton steps are taken whole, and load steps are halved where the paper quarters them. At a limit point we creep on against a fading drag. A run goes on from a state that is within 5 % of balance, and otherwise under a lighter load; it says so if it ends there.',
    'The inverter’s half carries the whole force and spring, and its clamp’s length is our guess. It has a smooth projection in place of a penalty that rises to 6, and a filter of 1.5 cells. Its hinges are single grey nodes, as in the paper, and show as gaps in the outline.',
    'The beam is a half on 48 × 32 cells, so its post cannot buckle sideways. Its thin members lose stiffness to their grey edges: the whole has an end compliance of 21 kJ, and nears the paper’s 15.5 only on its mesh of 240 × 80. A rising penalty gives stiffer designs, which buckle when they are loaded from rest.',
    'The plate is a quarter with its edges held in their plane, which we inferred from the paper’s values. It has 800 triangles, a quarter of the paper’s, and the two in a cell share a density. Its filter has 60 mm in place of 50, and a weak spring of ours holds each triangle’s drilling turns. Its sag is shown in colour.',
    'By linear theory our plates take about 0.56 of the paper’s work, though the true work agrees. The paper may give fᵀu there, which is twice the complementary work, but that would still leave a tenth unexplained.',
    'Nothing keeps members from passing through each other, and a state that is balanced need not be stable. So the last design is loaded from rest, with a warning if it goes another way.',
  ],
  sources: [
    {
      authors: ['Dunning, P. D.'],
      year: 2020,
      title: 'On the co-rotational method for geometrically nonlinear topology optimization',
      journal: 'Structural and Multidisciplinary Optimization',
      volume: 62,
      pages: [2357, 2374],
      doi: '10.1007/s00158-020-02605-4',
    },
    SOURCES.mma,
  ],
};
