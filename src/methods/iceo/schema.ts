import { z } from 'zod';
import { control } from '../../problem/controls.ts';
import { keysFor, cpuOnly, planeDomain, type Scene } from '../../problem/scene.ts';
import { complain } from '../../problem/values.ts';

const SHAPES = ['free', 'trefoil', 'triangle', 'quadrilateral', 'harmonic', 'radial'] as const;

export type Shape = (typeof SHAPES)[number];

/** The γ below which the porous medium turns from water to metal, and the width of that turn. */
export const CUT = { gamma: 0.98, width: 0.002 };

export const isFree = ({ shape }: { shape: Shape }): boolean => shape === 'free';
const isTrefoil = ({ shape }: { shape: Shape }): boolean => shape === 'trefoil';

/** Lengths are in half heights of the channel, so only the domain's proportions count. */
export const periodOf = ({ domain: { size } }: Scene): number => size[0] / size[1];

/** The size of the cells at the solid. */
export const spacingOf = (problem: Scene): number =>
  Math.sqrt(periodOf(problem) / (problem.domain.cells[0] * problem.domain.cells[1]));

const box = z.strictObject({
  length: control(z.number().min(0.1).max(8).default(0.6), {
    label: 'Box length',
    hint: 'Solid may grow only in a box in the middle of the channel.',
    range: (problem: Scene & { shape: Shape }) => ({ min: 0.4, max: periodOf(problem), step: 0.2 }),
    restarts: true,
    applies: isFree,
  }),
  height: z.number().min(0.1).max(0.95).default(0.8).describe('From the middle line up.'),
});

const trefoil = z.strictObject({
  radius: control(z.number().min(0.05).max(0.5).default(0.24), {
    label: 'Radius',
    hint: 'The mean radius of the trefoil.',
    range: () => ({ min: 0.1, max: 0.5, step: 0.01 }),
    applies: isTrefoil,
  }),
  depth: control(z.number().min(0).max(0.8).default(0.5), {
    label: 'Depth of the lobes',
    hint: 'A circle stirs four rolls, and pumps nothing.',
    range: () => ({ min: 0, max: 0.8, step: 0.05 }),
    applies: isTrefoil,
  }),
});

const initial = z.strictObject({
  gamma: z.number().min(0).max(1).default(0.99).describe('In the box, for a free shape.'),
  variables: z.array(z.number()).optional().describe('For islands, in place of their own start.'),
});

const optimizer = z.strictObject({
  firstStep: control(z.number().min(1e-3).max(1).default(0.04), {
    label: 'First step',
    hint: 'How far MMA’s asymptotes lie at first. Each choice ends in another local optimum.',
    group: 'Method',
    restarts: true,
    applies: isFree,
  }),
  move: z.number().gt(0).max(1).default(0.2),
});

const stop = z.strictObject({
  stall: z.number().min(0).max(1).default(1e-3).describe('Of the flow rate, over ten iterations.'),
  simplex: z.number().min(0).max(1).default(0.01).describe('As a share of each variable’s range.'),
  maxIterations: z.int().min(1).max(1_000_000).default(100),
});

const keys = z.strictObject({
  ...keysFor('iceo'),
  domain: planeDomain([200, 4000], {
    label: 'Period',
    hint: 'The length of one period and half the channel’s height. Only their ratio counts.',
    applies: () => false,
  }),
  shape: z.enum(SHAPES).default('free').describe('What is designed: a field, or islands.'),
  walls: control(z.enum(['porous', 'sharp']).default('porous'), {
    label: 'Walls',
    hint: 'Sharp walls hold the design still, and test its outline as a solid that nothing enters.',
    options: { porous: 'Porous: design', sharp: 'Sharp: check' },
    applies: isFree,
  }),
  contour: control(z.number().min(0.01).max(0.995).default(0.95), {
    label: 'Contour of γ',
    hint: 'Where the sharp walls stand. The porous model turns to metal at 0.98.',
    range: () => ({ min: 0.8, max: 0.99, step: 0.005 }),
    applies: (problem: { shape: Shape; walls: string }) =>
      isFree(problem) && problem.walls === 'sharp',
  }),
  frequency: control(z.number().min(1e-2).max(1e3).default(6.28), {
    label: 'Frequency ω',
    hint: 'Too slow, and ions screen the electrodes. Too fast, and none gather at the solid.',
    range: () => ({ min: -0.3, max: 1.8, step: 0.05 }),
    logarithmic: true,
  }),
  debyeLength: control(z.number().min(0.005).max(1).default(0.08), {
    label: 'Debye length δ',
    hint: 'The thickness of the charged layer, over half the channel’s height.',
    range: () => ({ min: 0.05, max: 0.2, step: 0.01 }),
  }),
  permittivity: control(z.number().min(1).max(1e6).default(1.3e4), {
    label: 'Permittivity of the solid',
    hint: 'Over that of water. The highest stands for a metal.',
    range: () => ({ min: 1, max: 4.1, step: 0.1 }),
    logarithmic: true,
  }),
  voltage: control(z.number().min(1e-3).max(100).default(1), {
    label: 'Voltage, kT/e',
    hint: 'The flow goes with its square, and the design stays the same.',
    group: 'Method',
    summary: (value) => `V₀ = ${value}`,
  }),
  friction: control(z.number().min(1).max(1e8).default(1e5), {
    label: 'Friction in the solid',
    hint: 'The α that holds back the water where γ = 0.',
    group: 'Method',
    applies: isFree,
  }),
  barrier: control(z.number().min(0).max(20).default(3), {
    label: 'Barrier to ions, kT',
    hint: 'The energy κ that an ion needs to enter where γ = 0.',
    group: 'Method',
    applies: isFree,
  }),
  box: box.prefault({}),
  trefoil: trefoil.prefault({}),
  initial: initial.prefault({}),
  optimizer: optimizer.prefault({}),
  stop: stop.prefault({}),
  backend: cpuOnly,
});

export const schema = keys.superRefine((problem, context) => {
  const period = periodOf(problem);
  if (period < 1 || period > 8)
    complain(
      context,
      'domain.size',
      'must be from 1 to 8 times as long as it is high, such as [2, 1].',
    );
  else if (problem.box.length > period + 1e-9)
    complain(context, 'box.length', `is more than the channel’s period of ${period}. Shorten it.`);
});

export type IceoProblem = z.output<typeof schema>;
export type IceoInput = z.input<typeof schema>;
