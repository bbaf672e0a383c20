import { z } from 'zod';
import { roundToDigits } from '../../core/numbers.ts';
import { bodyFeatureKeys, checkFeatures } from '../../density/keys/features.ts';
import { manufacturingKeys } from '../../density/keys/manufacturing.ts';
import { secondLocalVolume } from '../../density/keys/scope.ts';
import { densityFilterKey, densityKeys, mmaKey } from '../../density/schema.ts';
import { feasibleFractions } from '../../design/passive.ts';
import { cellSize } from '../../mesh/grid.ts';
import { extended, withDefaults, control, type SliderRange } from '../../problem/controls.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { keysFor, type DesignScene, type Scene } from '../../problem/scene.ts';
import { passiveCells } from '../../problem/selection.ts';
import { structureKeys } from '../../problem/structure.ts';
import { positiveQuantity } from '../../problem/values.ts';

/** From twice the filter's radius, below which no member fits under the limit. */
function radiusRange({ filter }: Scene & { filter: { radius: number } }): SliderRange {
  const times = (factor: number): number => roundToDigits(factor * filter.radius, 6);
  return { min: times(2), max: times(8), step: times(0.25) };
}

function volumeRange(problem: DesignScene): SliderRange {
  const [least, most] = feasibleFractions(passiveCells(problem, false));
  return { min: Math.ceil(100 * (least + 0.2 * (most - least))) / 100, max: 1, step: 0.01 };
}

const localVolume = z.strictObject({
  fraction: control(z.number().min(0.05).max(1).optional(), {
    label: 'Local volume',
    hint: 'How much of the disc around any cell may be material. At 1 there is no such limit.',
    range: () => ({ min: 0.4, max: 1, step: 0.01 }),
  }),
  radius: control(positiveQuantity.optional(), {
    label: 'Local radius',
    hint: 'The radius of that disc. A larger one allows thicker members and wider pores.',
    range: radiusRange,
  }),
  aggregate: control(z.enum(['none', 'p-norm']).default('none'), {
    label: 'Local limits',
    hint: 'Every cell keeps a limit of its own, or one p-norm stands for them all.',
    options: { none: 'One for each cell', 'p-norm': 'One p-norm' },
  }),
  exponent: control(z.number().min(1).max(200).default(16), {
    label: 'Exponent',
    hint: 'The higher it is, the closer the p-norm comes to the largest local volume.',
    range: () => ({ min: 2, max: 64, step: 1 }),
    applies: (problem: { localVolume: { aggregate: string } }) =>
      problem.localVolume.aggregate === 'p-norm',
  }),
  margin: z
    .number()
    .min(0)
    .max(0.1)
    .default(0.005)
    .describe(
      'The multipliers aim this share below the local limit, so that a run ends within it.',
    ),
});

const weight = z.number().min(1e-3).max(1e12);

const lagrangian = z.strictObject({
  initial: weight.default(1000).describe('The first penalty γ, for a compliance of 100.'),
  growth: z.number().min(1).max(10).default(1.1),
  largest: weight.default(1e6),
  every: z.int().min(1).default(5).describe('Steps between updates of the multipliers.'),
});

const { projection, continuation } = densityKeys;

const written = z.strictObject({
  ...keysFor('porous'),
  ...structureKeys,
  localVolume: localVolume.prefault({}),
  ...densityKeys,
  volumeFraction: control(z.number().gt(0).max(1).default(1), {
    label: 'Volume fraction',
    hint: 'How much of the box may be material. At 1 only the local limits hold.',
    range: volumeRange,
  }),
  ...bodyFeatureKeys,
  symmetry: manufacturingKeys.symmetry,
  filter: densityFilterKey,
  projection: extended(projection, {
    type: z.literal('tanh').default('tanh'),
    beta: control(projection.unwrap().shape.beta.unwrap().default(32), {
      label: 'Sharpness',
      hint: 'How steep the step from void to solid is, in the end.',
      group: 'Method',
      range: () => ({ min: 4, max: 64, step: 1 }),
    }),
  }),
  continuation: withDefaults(continuation, { every: 50 }),
  optimizer: mmaKey(0.05),
  lagrangian: lagrangian.prefault({}),
});

type Written = z.output<typeof written>;
type Radius = { radius: number };

/** Without radii: two cells for the filter, and three times the filter's for the disc. The fraction is 0.6, unless `limits` sets one. */
function fillRadii(
  problem: Written,
): Written & { filter: Radius; localVolume: Radius & { fraction: number } } {
  const { domain, filter, localVolume, limits } = problem;
  const radius = filter.radius ?? roundToDigits(2 * Math.max(...cellSize(domain)), 6);
  return {
    ...problem,
    filter: { ...filter, radius },
    localVolume: {
      fraction: limits?.localVolume ? 1 : 0.6,
      ...localVolume,
      radius: localVolume.radius ?? roundToDigits(3 * radius, 6),
    },
  };
}

export const schema = written
  .transform(fillRadii)
  .superRefine(checkDimensions)
  .superRefine(checkFeatures('porous', { refuses: secondLocalVolume }));

export type PorousProblem = z.output<typeof schema>;
export type PorousInput = z.input<typeof schema>;
