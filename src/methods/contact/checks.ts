import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { metric } from '../../evidence/readings.ts';
import { bounded, near, within } from '../../evidence/targets.ts';
import { layoutOf } from '../../fem/assembly/solid.ts';
import { nodeCount } from '../../mesh/grid.ts';
import { box } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import { Rig } from './rig.ts';
import { schema, type ContactInput } from './schema.ts';

const hook = presets['contact-hook'];
const shape = presets['contact-c-shape'];

/** The paper's C-shape on its own mesh, with one more column of void. Its k_r is that of a length of 1. */
function cShape(displacement: number, voidRatio = 1e-6): ContactInput {
  return {
    ...shape,
    domain: { cells: [41, 20], size: [1.025, 0.5] },
    material: { ...shape.material, voidRatio },
    pusher: { ...shape.pusher, travel: displacement },
    regularization: 1e-6 / 1.025 ** 2,
  };
}

/** P₁₁ at the stretch s in uniaxial strain, for K = 1 and G = 6/13. */
const stressAt = (s: number): number => Math.log(s) / s + (4 / 13) * s ** (-2 / 3) * (s - 1 / s);

/** Solid, void and solid between rollers, each a unit square. The void is squeezed to a thousandth. */
const SQUEEZED = 1e-3;
const stackForce = -1e-6 * stressAt(SQUEEZED);

function stack(): ContactInput {
  // The solid's stretch under that force, by iteration on its stiffness at rest.
  let stretch = 1;
  for (let round = 0; round < 40; round++) stretch -= (stressAt(stretch) + stackForce) / (21 / 13);
  // The pusher's own spring gives a little too.
  const displacement = 2 * (1 - stretch) + (1 - SQUEEZED) + stackForce / 1.2e4;
  return {
    method: 'contact',
    domain: { cells: [3, 1] },
    material: { young: 1.2 },
    supports: [
      { at: box(0, 0, 0, 1), fix: ['x'] },
      { at: box(0, 0, 3, 1), fix: ['y'] },
    ],
    keep: [0, 2].map((x) => ({ at: box(x, 0, x + 1, 1), as: 'solid' })),
    pusher: { at: box(3, 0, 3, 1), direction: [-1, 0], travel: displacement, rigid: true },
  };
}

const regression = REGRESSION.inferred.slow;
const PAPER = published('Bluhm, Sigmund and Poulios (2021)');

/** The displacement and the force. */
const C_SHAPE_FORCES = [
  [0.1, 4.136e-5],
  [0.2, 8.44e-5],
  [0.3, 13.77e-5],
  [0.4, 24.69e-5],
  [0.5, 42.17e-5],
];

function hookDofs(): number {
  const problem = schema.parse({ ...hook, domain: { ...hook.domain, cells: [60, 30] } });
  const { connectivity } = layoutOf(new Rig(problem).solid);
  return 4 * connectivity.nodeCount + nodeCount(problem.domain) + 7;
}

export const checks: Check[] = [
  closedForm('Uniaxial strain of three layers in series').check(
    'Void crushed between two blocks: force',
    within(stackForce, 4e-9),
    metric(stack(), 'force'),
  ),
  PAPER.at('section 4.3').check(
    'Hook on 60 × 30: unknowns, with the paper’s seven scalars',
    near(46_294, 0),
    hookDofs,
  ),
  ...C_SHAPE_FORCES.map(([displacement, force]) =>
    regression.check(
      `C-shape: force at a travel of ${displacement}`,
      within(force, 1.5e-3),
      metric(cShape(displacement), 'force'),
    ),
  ),
  regression.check(
    'C-shape: before contact, the paper’s void adds under 2 % to the force of the bare shape',
    within(8.338e-5, 0.02),
    metric(cShape(0.2, 1e-12), 'force'),
  ),
  PAPER.inferred.slow.check(
    'Hook: the force at the end over that at the clearance, where a linear body has 1.5',
    bounded({ least: 4 }),
    metric(hook, 'reactionRatio'),
  ),
  PAPER.inferred.slow.check(
    'Hook: volume, under a limit of 0.35',
    bounded({ least: 0.345, most: 0.351 }),
    metric(hook, 'volume'),
  ),
];
