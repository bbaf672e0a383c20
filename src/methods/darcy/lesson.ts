import { DENSITY_EQUATIONS, DOUBLE_RESOLUTION } from '../../density/presentation.ts';
import { SOURCES } from '../../evidence/classic-sources.ts';
import { IGNORE_MOVING_LOAD } from '../../problem/pressure.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { DarcyProblem } from './schema.ts';

export const lesson: Lesson<DarcyProblem> = {
  summary:
    'Nobody tracks the wall. The fluid seeps freely through void and hardly at all through solid, so its pressure falls in the first wall that it meets, and that fall is the load.',
  tries: [
    IGNORE_MOVING_LOAD,
    {
      text: 'Switch the drainage off: where do the arrows go?',
      changes: () => ({ 'drainage.enabled': false }),
    },
    {
      text: 'Let the pressure sink three times as deep',
      changes: ({ drainage }) => ({ 'drainage.depth': 3 * drainage.depth }),
      applies: ({ drainage }) => drainage.enabled,
    },
    DOUBLE_RESOLUTION,
  ],
  equations: [
    {
      words: 'The pressure obeys Darcy’s law, with a drain in the solid.',
      tex: String.raw`-\nabla\cdot(k\,\nabla p) + d\,p = 0`,
    },
    {
      words:
        'Smooth steps H in the density close the pores and open the drain. A tenth of the pressure is left at the depth Δs.',
      tex: String.raw`k = 1 - (1-\epsilon)\,H_k,\quad d = \epsilon\left(\frac{\ln 0.1}{\Delta s}\right)^{2} H_d`,
    },
    {
      words: 'Its gradient is a body force, which the shape functions share among the nodes.',
      tex: String.raw`K u = F = -\int N^{\mathsf T}\,\nabla p = -T\,p`,
    },
    {
      words:
        'One more solve with the flow’s matrix A tells how the load follows the design: the second term.',
      tex: String.raw`C' = -u^{\mathsf T}K'u + 2\,\lambda^{\mathsf T}A'p,\quad A\lambda = T^{\mathsf T}u`,
    },
    {
      words: 'A mechanism seeks the most travel of its output for the energy that it stores.',
      tex: String.raw`f = -\mu\,\frac{u_\text{out}}{\tfrac12\,F^{\mathsf T}u}`,
    },
    DENSITY_EQUATIONS[0],
  ],
  departures: [
    'The paper gives no penetration depth. Ours is two cells, as in its author’s programs, and never less than one, where the pressure would oscillate.',
    'The paper is about 3D. The arch, the piston and the bridge have the set-ups of its author’s 2D program. The dome and the chamber are those of our other two methods, and the plane inverter is our own.',
    'The 3D presets have 6,000 to 8,000 cells where the paper has over 400,000. The lid’s and the vault’s supports come from the author’s program. Our copy of the paper has no figures and no final objectives, so none is compared. It also lacks the appendix on the flow contrast, whose test is left out.',
    'In the 3D mechanisms the clamped rim and the places of the outputs are our guesses. They have 20 % of material for the paper’s 10 %, since no wall can be thinner than our cells. Their springs are ten times the paper’s, or the hinges would shrink to single nodes; the gripper’s are 100 N/mm in all.',
    'MMA sees the objective rescaled at every step, and below a volume of 0.3 it takes shorter steps. A run also ends when its objective has stalled.',
    'Only fully solid cells drain much. So the load acts a little under the visible surface, and a wall that is thinner than the filter lets the pressure into the hole behind it: nearly all of it, in the piston and the bridge.',
    'Grey that is just dense enough to seal makes a soft membrane, which mechanisms exploit. In 3D they are drawn at a density of 0.25, as in the paper: export them at that level, or they may leak or fall apart.',
    'The pressure is always solved directly, which limits 3D to about 200,000 cells.',
  ],
  sources: [
    {
      authors: ['Kumar, P.', 'Langelaar, M.'],
      year: 2021,
      title:
        'On topology optimization of design-dependent pressure-loaded three-dimensional structures and compliant mechanisms',
      journal: 'International Journal for Numerical Methods in Engineering',
      volume: 122,
      pages: [2205, 2220],
      doi: '10.1002/nme.6618',
    },
    SOURCES.mma,
  ],
};
