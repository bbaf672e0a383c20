import { z } from 'zod';
import { roundToDigits } from '../../core/numbers.ts';
import { stallKey } from '../../density/schema.ts';
import { cellSize, product, type Grid, type Vector } from '../../mesh/grid.ts';
import { unit } from '../../mesh/vectors.ts';
import { control, type SliderRange } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { item } from '../../problem/items.ts';
import { tooManyCells, keysFor, cpuOnly, domainWith, keep } from '../../problem/scene.ts';
import { bodyKeys } from '../../problem/structure.ts';
import { positiveQuantity, quantity, region, vector, voidRatio } from '../../problem/values.ts';

const MOST_CELLS = 10_000;

/** What the controls need to know of a problem. */
interface Sketch {
  domain: Grid;
  material: { young: number };
  pusher: { direction: Vector };
  target?: unknown;
}

const designs = ({ target }: Sketch): boolean => target !== undefined;

/** From one share of a length to another, in round steps. */
function sharesOf(length: number, from: number, to: number): SliderRange {
  const step = 10 ** Math.floor(Math.log10(((to - from) * length) / 30));
  const [min, max] = [from, to].map((share) =>
    roundToDigits(step * Math.round((share * length) / step), 6),
  );
  return { min, max, step };
}

const pusher = z.strictObject({
  at: region,
  direction: vector,
  travel: control(quantity, {
    label: 'Travel',
    hint: 'How far the pusher goes. You can also drag its arrow.',
    range(problem: Sketch) {
      const way = unit(problem.pusher.direction);
      const room = Math.hypot(...problem.domain.size.map((side, axis) => side * way[axis]));
      return designs(problem) ? sharesOf(room, 0.08, 0.2) : sharesOf(room, -0.3, 1);
    },
  }),
  rigid: z.boolean().default(false).describe('Whether its nodes move as one, or only on average.'),
});

const target = z.strictObject({
  clearance: control(z.number().min(0.05).max(0.95).default(0.6666667), {
    label: 'Clearance',
    hint: 'The share of the travel over which the pusher should feel nothing.',
    range: () => ({ min: 0.3, max: 0.85, step: 0.01 }),
    applies: designs,
  }),
  force: control(positiveQuantity, {
    label: 'Target force',
    hint: 'What the pusher should feel at the end of its travel.',
    range: ({ domain, material }: Sketch & { domain: { thickness: number } }) =>
      sharesOf(1e-4 * material.young * domain.thickness * Math.max(...domain.size), 0.3, 4),
    applies: designs,
  }),
  weight: z
    .number()
    .min(0)
    .max(1e4)
    .default(10)
    .describe('Of the force at the clearance, against the miss at the end.'),
});

const { young, poisson } = bodyKeys.material.unwrap().shape;

const material = z.strictObject({
  young,
  poisson,
  plane: z
    .literal('strain', { error: 'must be "strain": this method has no plane stress.' })
    .default('strain'),
  voidRatio: control(voidRatio.default(1e-6), {
    label: 'Void’s stiffness',
    hint: 'Over the solid’s. A stiffer void is harder to crush, but resists before the parts touch.',
    group: 'Method',
  }),
});

const keys = z.strictObject({
  ...keysFor('contact'),
  domain: domainWith({ cellCounts: [120, 1800] }),
  material: material.prefault({}),
  supports: bodyKeys.supports,
  keep,
  pusher: item(pusher, {
    noun: 'pusher',
    glyph: 'arrow',
    order: 90,
    fields: { direction: 'Direction' },
    title: 'Pusher and supports',
    carries: ['supports'],
    dragSets: 'travel',
    joinedTo: [],
  }),
  target: target.optional().describe('Without one, nothing is designed: what is not kept is void.'),
  volumeFraction: control(z.number().min(0.05).max(0.95).optional(), {
    label: 'Volume fraction',
    hint: 'The most of the domain that may be material.',
    range: () => ({ min: 0.15, max: 0.6, step: 0.01 }),
    applies: designs,
  }),
  interfaceWidth: control(positiveQuantity.optional(), {
    label: 'Edge width',
    hint: 'The least distance from solid to void. It takes the place of a filter.',
    group: 'Method',
    range: ({ domain }: Sketch) => sharesOf(Math.max(...cellSize(domain)), 1, 3),
    applies: designs,
  }),
  regularization: control(z.number().min(0).max(1).default(1e-6), {
    label: 'Regularization',
    hint: 'How hard squeezed void resists bending, which keeps its cells in shape.',
    group: 'Method',
    range: () => ({ min: -7, max: -4, step: 0.25 }),
    logarithmic: true,
  }),
  scheme: control(z.enum(['staggered', 'monolithic']).default('staggered'), {
    label: 'Design step',
    hint: 'The paper solves for the states and the design at once. Taking them in turn is quicker.',
    group: 'Method',
    options: { staggered: 'Staggered', monolithic: 'Monolithic' },
    applies: designs,
  }),
  initial: z
    .strictObject({
      density: z.number().min(0.01).max(0.99).default(0.2),
      gap: z
        .array(z.tuple([quantity, quantity]))
        .max(100)
        .refine(({ length }) => length !== 1, { error: 'needs two points or more, or none.' })
        .default(() => [])
        .describe('The corners of a line of void that cuts the start in two.'),
    })
    .prefault({}),
  stop: stallKey(0.002, 300),
  backend: cpuOnly,
});

type AsWritten = z.output<typeof keys>;
type Scene = Omit<AsWritten, 'target' | 'volumeFraction' | 'interfaceWidth'>;

export type ContactDesign = Scene &
  Required<Pick<AsWritten, 'target' | 'volumeFraction' | 'interfaceWidth'>>;
export type ContactProblem = Scene | ContactDesign;

/** The edge's width is filled in on reading, so that a finer mesh solves the same problem. */
function fillDesign(problem: AsWritten): ContactProblem {
  const { target, volumeFraction = 0.35, interfaceWidth, ...scene } = problem;
  const usualWidth = roundToDigits(1.5 * Math.max(...cellSize(scene.domain)), 6);
  return target
    ? { ...scene, target, volumeFraction, interfaceWidth: interfaceWidth ?? usualWidth }
    : scene;
}

function checkTarget(problem: AsWritten, context: z.RefinementCtx): void {
  const message = 'needs a target, since nothing is designed without one. Add one, or remove this.';
  for (const key of ['volumeFraction', 'interfaceWidth'] as const)
    if (!problem.target && problem[key] !== undefined)
      context.addIssue({ code: 'custom', path: [key], message });
}

export const schema = keys
  .superRefine(checkTarget)
  .transform(fillDesign)
  .superRefine(checkPlane)
  .refine(({ domain }) => product(domain.cells) <= MOST_CELLS, {
    error: tooManyCells(MOST_CELLS),
    path: ['domain', 'cells'],
  });

export type ContactInput = z.input<typeof schema>;
