import { z } from 'zod';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { LOADED, refuse } from '../../density/keys/scope.ts';
import { stopKey } from '../../density/schema.ts';
import { feasibleFractions } from '../../design/passive.ts';
import { times } from '../../mesh/vectors.ts';
import { OUTPUT_STYLE, outputPort } from '../../problem/actuation.ts';
import { control, type SliderRange } from '../../problem/controls.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { item } from '../../problem/items.ts';
import {
  keysFor,
  cpuOnly,
  keep,
  planeDomain,
  type DesignScene,
  type Scene,
} from '../../problem/scene.ts';
import { passiveCells } from '../../problem/selection.ts';
import { positiveQuantity } from '../../problem/values.ts';
import { inlets, outlets } from './ports.ts';

/** From a little more than the passive fluid to no limit at all. */
function fluidRange(problem: DesignScene): SliderRange {
  const [, most] = feasibleFractions(passiveCells(problem, false));
  return { min: Math.min(100, Math.ceil(100 * (1 - most) + 10)) / 100, max: 1, step: 0.01 };
}

const domain = planeDomain([400, 6000], {
  label: 'Length',
  hint: 'The width of the box. What pays in a short device may not in a long one.',
  range: ({ domain: { size } }: Scene) => ({
    min: 0.4 * size[1],
    max: 1.5 * size[1],
    step: size[1] / 10,
  }),
  applies: ({ domain: { size } }) => size[0] <= 2 * size[1],
});

const initial = z.strictObject({
  fluid: control(z.number().min(0).max(1).optional(), {
    label: 'Fluid at the start',
    hint: 'An empty box lets the jets choose their paths. A grey one favours the shortest.',
    range: () => ({ min: 0.2, max: 1, step: 0.05 }),
    restarts: true,
  }),
  noise: z.number().min(0).max(1).default(0),
  seed: z.int().min(0).default(1),
});

const continuation = z.strictObject({
  convexity: control(z.boolean().default(true), {
    label: 'Raise q gradually',
    hint: 'Starts with a tenth of it, while the channels are still free to move.',
    group: 'Method',
  }),
  every: z.int().min(1).default(20),
});

const optimizer = z.strictObject({
  type: z.literal('mma').default('mma'),
  move: control(z.number().gt(0).max(1).default(0.3), {
    label: 'Move limit',
    hint: 'The most that a cell may change in one step.',
    group: 'Method',
    range: () => ({ min: 0.05, max: 0.5, step: 0.01 }),
  }),
  violationCost: positiveQuantity
    .default(20)
    .describe('MMA’s price c for too much fluid, at first.'),
});

const keys = z.strictObject({
  ...keysFor('flow'),
  domain,
  inlets,
  outlets,
  // It is a place in the fluid, which no solid need touch.
  output: item(outputPort.optional(), { ...OUTPUT_STYLE, joinedTo: undefined }),
  keep,
  reynolds: control(z.number().min(0).max(1e4).default(0), {
    label: 'Reynolds number',
    hint: 'Inertia against viscosity. At 0 the flow creeps, and turns corners with ease.',
    range: ({ inlets }: { inlets: { speed?: number }[] }) =>
      // The number is that of an open channel. Under a fixed pressure, a design slows the flow.
      inlets.some(({ speed }) => speed)
        ? { min: 0, max: 200, step: 5 }
        : { min: 0, max: 1250, step: 25 },
    restarts: true,
  }),
  fluidFraction: control(z.number().gt(0).max(1).default(0.4), {
    label: 'Fluid fraction',
    hint: 'How much of the box may be channel.',
    range: fluidRange,
  }),
  initial: initial.prefault({}),
  objective: control(z.enum(['dissipation', 'velocity', 'outflow']).default('dissipation'), {
    label: 'Objective',
    hint: 'The least power lost, the least speed along the green arrow, or the most flow from outlet 1.',
    options: { dissipation: 'Least loss', velocity: 'Turn the flow', outflow: 'Most outflow' },
    restarts: true,
  }),
  darcy: control(z.number().min(1e-9).max(1).default(1e-4), {
    label: 'Darcy number',
    hint: 'How porous the solid is. The flow seeps into it by the square root of this.',
    group: 'Method',
    range: () => ({ min: -6, max: -2, step: 0.25 }),
    logarithmic: true,
    summary: (value) => `Da = ${value}`,
  }),
  convexity: control(z.number().min(1e-4).max(1e3).default(0.1), {
    label: 'Convexity q',
    hint: 'A large q makes grey resist almost as solid does, which drives it out.',
    group: 'Method',
    range: () => ({ min: -2, max: 0, step: 0.25 }),
    logarithmic: true,
    summary: (value) => `q = ${value}`,
  }),
  referenceLength: control(positiveQuantity.default(1), {
    label: 'Reference length',
    hint: 'The ℓ of the Reynolds and Darcy numbers.',
    group: 'Method',
  }),
  continuation: continuation.prefault({}),
  optimizer: optimizer.prefault({}),
  stop: stopKey({ stall: 1e-3 }),
  backend: cpuOnly,
  filterRadius: positiveQuantity
    .optional()
    .describe(
      'Of the filter that printing, casting, robustness and a local volume need. There is none otherwise.',
    ),
  ...featureKeys,
});

type AsWritten = z.output<typeof keys>;

/** The start is at the fluid fraction, and a flow is turned in the middle, unless they are given. */
function filled(problem: AsWritten): AsWritten & { initial: { fluid: number } } {
  const { initial, fluidFraction, objective, output, domain } = problem;
  const middle = { at: { point: times(domain.size, 0.5) }, direction: [1, 0] };
  return {
    ...problem,
    initial: { ...initial, fluid: initial.fluid ?? fluidFraction },
    ...(objective === 'velocity' && { output: output ?? middle }),
  };
}

const FLOWS = {
  ...refuse('its walls are rigid, so they have no strain, stress or weight', ...LOADED),
  ...refuse('its aim is the key objective', 'minimize'),
};

export const schema = keys
  .transform(filled)
  .superRefine(checkDimensions)
  .superRefine(checkFeatures('flow', { refuses: () => FLOWS }));

export type FlowProblem = z.output<typeof schema>;
export type FlowInput = z.input<typeof schema>;
