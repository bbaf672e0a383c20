import { MANUFACTURING_EQUATIONS, STRESS_EQUATION } from '../../density/feature-lessons.ts';
import { DENSITY_EQUATIONS } from '../../density/presentation.ts';
import { SOURCES } from '../../evidence/classic-sources.ts';
import { times } from '../../mesh/vectors.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { MechanismProblem } from './schema.ts';

export const lesson: Lesson<MechanismProblem> = {
  summary:
    'The green arrow is the motion that we ask for. Springs stand for the actuator and the workpiece, so the design must be flexible enough to move and stiff enough to push.',
  tries: [
    {
      text: 'Ask for the opposite motion',
      changes: ({ output }) => ({ 'output.direction': times(output.direction, -1) }),
    },
    {
      text: 'Soften the springs tenfold: thinner hinges?',
      changes: ({ springs }) => ({
        springs: springs.map(({ at, stiffness }) => ({ at, stiffness: times(stiffness, 0.1) })),
      }),
    },
    {
      text: 'Use the density filter and MMA',
      changes: () => ({ 'filter.type': 'density', 'optimizer.type': 'mma' }),
    },
  ],
  equations: [
    {
      words: 'Move the output port as far as possible along its direction l, within the volume.',
      tex: String.raw`\min_\rho\; f = -\,l^{\mathsf T} u,\quad (K + K_s)\,u = F`,
    },
    {
      words:
        'One more solve, with a unit load at the port, gives the effect of every cell. It may help or harm.',
      tex: String.raw`\frac{\partial f}{\partial s_e} = v_e^{\mathsf T} k_e\,u_e,\quad (K + K_s)\,v = l`,
    },
    ...DENSITY_EQUATIONS,
    STRESS_EQUATION,
    ...MANUFACTURING_EQUATIONS,
  ],
  departures: [
    'The analysis is linear, so the motion is true only while it is small. The page draws it at a scale that can be seen.',
    'The update is damped (η = 0.3) and treats harmful cells as earning almost nothing. That is a heuristic; MMA is the rigorous choice.',
    'Hinges may shrink to a single node, which no real part could be. The sizes of the gripper and the cruncher are our own.',
  ],
  sources: [
    {
      authors: ['Sigmund, O.'],
      year: 1997,
      title: 'On the design of compliant mechanisms using topology optimization',
      journal: 'Mechanics of Structures and Machines',
      volume: 25,
      pages: [493, 524],
      doi: '10.1080/08905459708945415',
    },
    SOURCES.book,
    SOURCES.mma,
  ],
};
