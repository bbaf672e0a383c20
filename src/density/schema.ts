// The keys of every method that designs a density for each cell.
import { z } from 'zod';
import { roundToDigits } from '../core/numbers.ts';
import { feasibleFractions } from '../design/passive.ts';
import { cellSize, isSpatial } from '../mesh/grid.ts';
import {
  extended,
  withDefaults,
  control,
  redefault,
  type SliderRange,
} from '../problem/controls.ts';
import { backend, keep, solverKey, type DesignScene, type Scene } from '../problem/scene.ts';
import { passiveCells } from '../problem/selection.ts';
import { positiveQuantity } from '../problem/values.ts';

/** From a little more than the passive solid to all that is not passive void. */
function volumeRange(problem: DesignScene): SliderRange {
  const [least, most] = feasibleFractions(passiveCells(problem, false));
  const min = Math.min(100, Math.ceil(100 * least + (isSpatial(problem.domain) ? 3 : 5)));
  const max = Math.max(min, Math.min(95, Math.floor(100 * most)));
  return { min: min / 100, max: max / 100, step: 0.01 };
}

/** Up to a fifth of the shorter side, in round steps. */
function radiusRange({ domain }: Scene): SliderRange {
  // A slab's thickness says nothing of the members in it.
  const side = domain.size.toSorted((a, b) => b - a)[1];
  const step = 10 ** Math.floor(Math.log10(side / 200) + 1e-9);
  const max = step * Math.round(side / 5 / step);
  return { min: roundToDigits(max / 20, 1), max: roundToDigits(max, 6), step };
}

const FILTERS = {
  sensitivity: 'Sensitivity',
  density: 'Density',
  helmholtz: 'Helmholtz',
  'helmholtz-sensitivity': 'Helmholtz sensitivity',
  none: 'None',
};

type Filtered = { filter: { type: string } };
type Projected = Filtered & { projection: { type: string } };

export function filtersDensity({ filter }: Filtered): boolean {
  return ['density', 'helmholtz', 'gaussian'].includes(filter.type);
}

export function projects(problem: Projected): boolean {
  return problem.projection.type === 'tanh' && filtersDensity(problem);
}

const filterType = z.enum(Object.keys(FILTERS) as (keyof typeof FILTERS)[]);

const filter = z.strictObject({
  type: control(filterType.default('sensitivity'), {
    label: 'Filter',
    hint: 'What is averaged over the filter radius, and how.',
    group: 'Method',
    options: FILTERS,
    summary: (value) => `${value === 'none' ? 'no' : value} filter`,
  }),
  radius: control(positiveQuantity.optional(), {
    label: 'Filter radius',
    hint: 'Members thinner than about twice this fade out.',
    range: radiusRange,
    applies: (problem: Scene & Filtered) => problem.filter.type !== 'none',
  }),
});

const projection = z.strictObject({
  type: control(z.enum(['none', 'tanh']).default('none'), {
    label: 'Projection',
    hint: 'Pushes the blurred edges of a filtered density back to solid and void.',
    group: 'Method',
    options: { none: 'None', tanh: 'Smooth step' },
    applies: (problem: Projected) => filtersDensity(problem) || problem.projection.type !== 'none',
  }),
  beta: control(z.number().min(0.01).max(512).default(16), {
    label: 'Sharpness',
    hint: 'How steep the step is, in the end.',
    group: 'Method',
    range: () => ({ min: 1, max: 64, step: 1 }),
    applies: projects,
  }),
  eta: z.number().min(0).max(1).default(0.5),
});

const continuation = z.strictObject({
  beta: control(z.boolean().default(true), {
    label: 'Sharpen gradually',
    hint: 'Starts with a gentle step, while the layout is still free to change.',
    group: 'Method',
    applies: projects,
  }),
  penalty: control(z.boolean().default(false), {
    label: 'Raise the penalty gradually',
    hint: 'Starts from a penalty of 1, which has no false valleys.',
    group: 'Method',
  }),
  every: z.int().min(1).default(30),
});

const initial = z.strictObject({
  noise: control(z.number().min(0).max(1).default(0), {
    label: 'Patchy start',
    hint: 'An uneven start may end in another design.',
    group: 'Method',
    range: () => ({ min: 0, max: 1, step: 0.05 }),
    restarts: true,
  }),
  seed: control(z.int().min(0).default(1), {
    label: 'Seed',
    hint: 'Each seed gives other patches.',
    group: 'Method',
    applies: (problem: { initial: { noise: number } }) => problem.initial.noise > 0,
    restarts: true,
  }),
});

/** For a method whose gradient takes both signs, and has to be true. */
export const densityFilterKey = extended(filter.prefault({}), {
  type: filterType.extract(['density', 'helmholtz']).default('density'),
});

const optimizer = z.strictObject({
  type: control(z.enum(['oc', 'mma']).default('oc'), {
    label: 'Optimizer',
    hint: 'Optimality criteria are simple and quick; moving asymptotes suit any objective.',
    group: 'Method',
    options: { oc: 'OC', mma: 'MMA' },
    summary: (value) => value.toUpperCase(),
  }),
  move: control(z.number().gt(0).max(1).default(0.2), {
    label: 'Move limit',
    hint: 'The most that a density may change in one step.',
    group: 'Method',
    range: () => ({ min: 0.02, max: 0.5, step: 0.01 }),
  }),
});

/** Methods differ in the move limit that suits them. */
export function optimizerKey(move: number): z.ZodPrefault<typeof optimizer> {
  return withDefaults(optimizer.prefault({}), { move });
}

export const stop = z.strictObject({
  change: z.number().min(0).max(1).default(0.01),
  stall: z.number().min(0).max(1).optional(),
  maxIterations: z.int().min(1).max(1_000_000).default(1000),
});

/** Methods differ in when they stop. */
export function stopKey(defaults: Partial<z.output<typeof stop>>): z.ZodPrefault<typeof stop> {
  return withDefaults(stop.prefault({}), defaults);
}

const stall = redefault(stop.shape.stall, 0);
const stallOnly = stop.omit({ change: true }).extend({ stall }).prefault({});

/** For a method that watches its objective alone. */
export const stallKey = (stall: number, maxIterations: number): typeof stallOnly =>
  withDefaults(stallOnly, { stall, maxIterations });

const mmaOnly = extended(optimizer.prefault({}), { type: z.literal('mma').default('mma') });

/** For a method whose only optimizer is MMA. */
export const mmaKey = (move: number): typeof mmaOnly => withDefaults(mmaOnly, { move });

export const densityKeys = {
  keep,
  volumeFraction: control(z.number().gt(0).max(1).default(0.5), {
    label: 'Volume fraction',
    hint: 'How much of the box may be material.',
    range: volumeRange,
    applies: (problem: DesignScene & { minimize?: string }) => problem.minimize !== 'volume',
  }),
  penalty: control(z.number().min(1).max(20).default(3), {
    label: 'Penalty',
    hint: 'Above 1, grey gives less stiffness than it costs.',
    group: 'Method',
    range: () => ({ min: 1, max: 6, step: 0.1 }),
    summary: (value) => `p = ${value}`,
  }),
  interpolation: control(z.enum(['simp', 'ramp']).default('simp'), {
    label: 'Interpolation',
    hint: 'The curve from density to stiffness: a power, or a ratio.',
    group: 'Method',
    options: { simp: 'SIMP', ramp: 'RAMP' },
  }),
  filter: filter.prefault({}),
  projection: projection.prefault({}),
  continuation: continuation.prefault({}),
  optimizer: optimizerKey(0.2),
  initial: initial.prefault({}),
  stop: stop.prefault({}),
  solver: solverKey(),
  backend,
};

type Keys = z.output<z.ZodObject<typeof densityKeys>>;

/** Some methods have a filter of their own, and set the penalty's first value and its step. */
type AsWritten = Scene &
  Omit<Keys, 'solver' | 'backend' | 'filter'> & {
    filter: {
      type: Keys['filter']['type'] | 'gaussian' | 'helmholtz-gradient';
      radius?: number;
      /** A cone that reaches round the domain's edges. */
      periodic?: boolean;
    };
    continuation: { from?: number; step?: number };
  };
type WithRadius<Problem> = Problem & { filter: { radius: number } };
export type DensityProblem = WithRadius<AsWritten>;

/** Without a radius: 4 % of the longer side, as in top88's examples, and at least 1.5 cells. */
export function fillRadius<Problem extends Pick<AsWritten, 'domain' | 'filter'>>(
  problem: Problem,
): WithRadius<Problem> {
  const { domain, filter } = problem;
  const usual = Math.max(0.04 * Math.max(...domain.size), 1.5 * Math.max(...cellSize(domain)));
  return { ...problem, filter: { ...filter, radius: filter.radius ?? roundToDigits(usual, 6) } };
}
