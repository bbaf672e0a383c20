import { z } from 'zod';
import { bodyFeatureKeys, checkFeatures } from '../../density/keys/features.ts';
import { manufacturingKeys } from '../../density/keys/manufacturing.ts';
import { AIMS_AT_OUTPUT, refuse } from '../../density/keys/scope.ts';
import {
  densityFilterKey,
  densityKeys,
  fillRadius,
  mmaKey,
  stopKey,
} from '../../density/schema.ts';
import { OUTPUT_STYLE } from '../../problem/actuation.ts';
import { control, type SliderRange } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { item } from '../../problem/items.ts';
import { keysFor, cpuOnly, domainWith, type Scene } from '../../problem/scene.ts';
import { bodyKeys } from '../../problem/structure.ts';
import { positiveQuantity, quantity, region, vector } from '../../problem/values.ts';

/** In powers of ten, between two multiples of a value. */
function decades(value: number, least: number, most: number): SliderRange {
  const [min, max] = [least, most].map((times) => Math.round(10 * Math.log10(times * value)) / 10);
  return { min, max, step: 0.02 };
}

const input = item(z.strictObject({ at: region, direction: vector }), {
  noun: 'input',
  glyph: 'actuator',
  order: 75,
  fields: { direction: 'Direction' },
  title: 'Ports and supports',
  joinedTo: ['output'],
});

const actuator = z.strictObject({
  stiffness: positiveQuantity.default(250_000).describe('Of each piezo stack.'),
  guide: quantity.min(0).default(90).describe('The stiffness of its guide, along its stroke.'),
  stroke: control(positiveQuantity.default(0.03), {
    label: 'Stroke',
    hint: 'How far an unloaded actuator moves, either way. Only the nonlinear model knows a large one from a small one.',
    range: ({ domain }: Scene) => decades(domain.size[0], 1e-4, 0.05),
    logarithmic: true,
  }),
  limit: control(z.number().min(1).max(1e6).default(2), {
    label: 'Input limit',
    hint: 'The most that an input may move, in strokes.',
    group: 'Method',
  }),
});

const yeoh = z.strictObject({
  c1: z.number().min(0).max(0.01).default(1e-5).describe('Over Young’s modulus.'),
  c2: z.number().min(0).max(0.01).default(1e-5).describe('The first and the least, likewise.'),
  strain: z
    .number()
    .min(0.01)
    .max(10)
    .default(0.5)
    .describe('Above this strain, a cell’s c₂ grows.'),
});

const { keep, volumeFraction, penalty, initial } = densityKeys;

const DRIVEN = {
  ...AIMS_AT_OUTPUT,
  ...refuse(
    'actuators drive it, and it has no static loads. energyLimit bounds their work',
    'limits.compliance',
    'loadCases',
    'gravity',
  ),
};

export const schema = z
  .strictObject({
    ...keysFor('positioner'),
    domain: domainWith({ cellCounts: [450, 12_800] }),
    ...bodyKeys,
    inputs: z.array(input).length(2, { error: 'must be two: a stage has two actuators.' }),
    // The guides of the inputs hold the stage, so the output needs no support.
    output: item(z.strictObject({ at: region }), {
      ...OUTPUT_STYLE,
      glyph: 'target',
      joinedTo: [],
    }),
    keep,
    volumeFraction,
    outputSpring: control(positiveQuantity.default(4000), {
      label: 'Output spring',
      hint: 'What the stage pushes against, in x and in y. A soft one allows a longer lever.',
      range: ({ actuator }: { actuator: { stiffness: number } }) =>
        decades(actuator.stiffness, 0.002, 0.16),
      logarithmic: true,
    }),
    energyLimit: control(z.number().min(1e-9).max(1).default(0.04444), {
      label: 'Energy limit',
      hint: 'The most strain energy in the stage, as a share of what two blocked actuators hold.',
      range: () => decades(1, 0.005, 0.25),
      logarithmic: true,
    }),
    actuator: actuator.prefault({}),
    analysis: control(z.enum(['linear', 'nonlinear']).default('linear'), {
      label: 'Analysis',
      hint: 'The nonlinear one follows the stage as it bends, at many times the cost.',
      options: { linear: 'Linear', nonlinear: 'Nonlinear' },
    }),
    pathPoints: z
      .int()
      .min(8)
      .max(400)
      .multipleOf(8)
      .default(8)
      .describe('The states on the way round the inputs’ range, in a nonlinear analysis.'),
    yeoh: yeoh.prefault({}),
    configuration: control(z.enum(['regular', 'reversed']).default('regular'), {
      label: 'Configuration',
      hint: 'Whether squeezing the stage raises its output or lowers it.',
      group: 'Method',
      options: { regular: 'Regular', reversed: 'Reversed' },
      summary: (value) => value,
      restarts: true,
    }),
    ...bodyFeatureKeys,
    symmetry: manufacturingKeys.symmetry,
    penalty,
    filter: densityFilterKey,
    optimizer: mmaKey(0.1),
    initial,
    stop: stopKey({ stall: 1e-3 }),
    backend: cpuOnly,
  })
  .transform(fillRadius)
  .superRefine(checkPlane)
  .superRefine(
    checkFeatures('positioner', {
      refuses: () => DRIVEN,
      force: ({ actuator }) => (actuator.stiffness * actuator.stroke) / 100,
    }),
  );

export type PositionerProblem = z.output<typeof schema>;
export type PositionerInput = z.input<typeof schema>;
