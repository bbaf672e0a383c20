import { z } from 'zod';
import { control } from '../../problem/controls.ts';
import { keysFor, cpuOnly, planeDomain, type Scene } from '../../problem/scene.ts';
import { positiveQuantity } from '../../problem/values.ts';

const SCENES = ['duct', 'bend', 'kovasznay', 'step', 'blood', 'capillary', 'pore'] as const;

type SceneName = (typeof SCENES)[number];
type Setup = Scene & { scene: SceneName };

/** For what applies to some scenes only. */
export function within(...scenes: SceneName[]): (problem: { scene: SceneName }) => boolean {
  return ({ scene }) => scenes.includes(scene);
}

export const isPlaneFlow = within('bend', 'kovasznay', 'step');

const domain = planeDomain([60, 2500], {
  label: 'Width',
  hint: 'A wide duct is a slit, whose side walls hardly matter.',
  range: ({ domain: { size } }: Setup) => ({
    min: size[1] / 4,
    max: 8 * size[1],
    step: size[1] / 4,
  }),
  applies: within('duct'),
});

const refinement = z.strictObject({
  levels: control(z.int().min(0).max(20).default(0), {
    label: 'Refinements',
    hint: 'Each splits triangles in four, and solves again from the last solution.',
    range: (problem: Setup & { refinement: { type: string } }) => ({
      min: 0,
      max: problem.refinement.type === 'uniform' ? 3 : 10,
      step: 1,
    }),
    applies: isPlaneFlow,
  }),
  type: control(z.enum(['adaptive', 'uniform']).default('adaptive'), {
    label: 'Refine',
    hint: 'Everywhere, or only where the equations are least well met.',
    options: { adaptive: 'Where needed', uniform: 'Everywhere' },
    applies: isPlaneFlow,
  }),
});

const blood = z.strictObject({
  flowIndex: control(z.number().min(0.1).max(1.5).default(0.623), {
    label: 'Flow index n',
    hint: 'Water has 1. The lower it is, the more the fluid thins where it is sheared.',
    range: () => ({ min: 0.25, max: 1, step: 0.01 }),
    applies: within('blood'),
  }),
  wallRate: control(z.number().min(1e-3).max(1e5).default(10), {
    label: 'Shear rate at the wall, 1/s',
    hint: 'Above about 150, blood thins no further.',
    range: () => ({ min: 0, max: 3, step: 0.25 }),
    logarithmic: true,
    applies: within('blood'),
  }),
});

const capillary = z.strictObject({
  focalDepth: control(positiveQuantity.default(4), {
    label: 'Focal depth, µm',
    hint: 'A microscope averages over about this depth, and so flattens the profile.',
    range: () => ({ min: 0.5, max: 12, step: 0.5 }),
    applies: within('capillary'),
  }),
  flowRate: control(positiveQuantity.default(50), {
    label: 'Flow rate, nL/s',
    hint: 'The beads were measured at 50, and blood at 167.',
    range: () => ({ min: 10, max: 180, step: 1 }),
    applies: within('capillary'),
  }),
  plugSpeed: positiveQuantity.optional().describe('That of a measured flat profile, in mm/s.'),
});

const pore = z.strictObject({
  bias: control(z.number().min(-200).max(200).default(5.3), {
    label: 'Voltage on the left, mV',
    hint: 'It drags the charged layer at the walls, and that drags the water.',
    range: () => ({ min: -50, max: 50, step: 0.1 }),
    applies: within('pore'),
  }),
  width: control(positiveQuantity.default(3), {
    label: 'Width in Debye lengths',
    hint: 'In a narrow pore the charged layers overlap, and the flow is slower.',
    range: ({ domain: { size } }: Setup) => ({
      min: size[1] / 14,
      max: (6 * size[1]) / 7,
      step: size[1] / 14,
    }),
    applies: within('pore'),
  }),
  length: positiveQuantity.default(6),
  zeta: control(z.number().min(-100).max(100).default(10), {
    label: 'Wall’s charge, mV',
    hint: 'The wall’s charge, as the linear potential of an open wall, in mV.',
    range: () => ({ min: -25, max: 25, step: 1 }),
    applies: within('pore'),
  }),
  chargedFaces: control(z.boolean().default(false), {
    label: 'Charge the end faces too',
    hint: 'The source does not say whether they are.',
    applies: within('pore'),
  }),
});

export const schema = z.strictObject({
  ...keysFor('microfluidics'),
  domain,
  scene: z.enum(SCENES),
  section: control(
    z.enum(['rectangle', 'ellipse', 'triangle', 'gaussian', 'slit']).default('rectangle'),
    {
      label: 'Section',
      hint: 'Milling gives a rectangle, etching a triangle, and a laser a Gaussian trench.',
      options: {
        rectangle: 'Rectangle',
        ellipse: 'Ellipse',
        triangle: 'Triangle',
        gaussian: 'Gaussian',
        slit: 'Endless slit',
      },
      applies: within('duct', 'blood'),
    },
  ),
  reynolds: control(z.number().min(0).max(1e4).default(100), {
    label: 'Reynolds number',
    hint: 'Inertia against viscosity.',
    range: ({ scene }: Setup) =>
      scene === 'step' ? { min: 10, max: 600, step: 10 } : { min: 1, max: 50, step: 1 },
    applies: isPlaneFlow,
  }),
  elements: control(z.enum(['p2-p1', 'p1-p1', 'pgp-p1', 'pgp-p2']).default('p2-p1'), {
    label: 'Elements',
    hint: 'Velocity and pressure of one degree need the projection (PGP), or the pressure oscillates.',
    options: {
      'p2-p1': 'P2/P1, Taylor-Hood',
      'p1-p1': 'P1/P1, unstable',
      'pgp-p1': 'P1 with PGP',
      'pgp-p2': 'P2 with PGP',
    },
    applies: isPlaneFlow,
  }),
  refinement: refinement.prefault({}),
  inletLength: control(positiveQuantity.default(4), {
    label: 'Inlet length',
    hint: 'Of the channel before the step, in step heights.',
    applies: within('step'),
  }),
  blood: blood.prefault({}),
  capillary: capillary.prefault({}),
  pore: pore.prefault({}),
  stop: z.strictObject({ maxIterations: z.int().min(1).max(1_000_000).default(1000) }).prefault({}),
  backend: cpuOnly,
});

export type MicrofluidicsProblem = z.output<typeof schema>;
export type MicrofluidicsInput = z.input<typeof schema>;
