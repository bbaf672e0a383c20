import { z } from 'zod';
import { roundToDigits } from '../../core/numbers.ts';
import {
  bodyFeatureKeys,
  checkFeatures,
  isConstrained,
  type Features,
} from '../../density/keys/features.ts';
import { refuse } from '../../density/keys/scope.ts';
import { densityKeys, stopKey } from '../../density/schema.ts';
import type { Shape } from '../../mesh/distance.ts';
import { control } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { keysFor, cpuOnly, domainWith, type Scene } from '../../problem/scene.ts';
import { structureKeys } from '../../problem/structure.ts';
import { positiveQuantity, quantity } from '../../problem/values.ts';

const place = z.array(quantity).length(2);
const parts: z.ZodOptional<z.ZodType<Shape[], Shape[]>> = z
  .lazy(() => z.array(shape).min(1))
  .optional();

const shape: z.ZodType<Shape, Shape> = z
  .strictObject({
    circle: z.strictObject({ center: place, radius: positiveQuantity }).optional(),
    polygon: z.array(place).min(3).max(2000).optional(),
    halfPlane: z
      .tuple([place, place])
      .refine(([a, b]) => a.join() !== b.join(), { error: 'needs two different points.' })
      .optional(),
    union: parts,
    intersection: parts,
    difference: parts,
  })
  .refine((keys) => Object.values(keys).filter((key) => key !== undefined).length === 1, {
    error: 'needs exactly one of circle, polygon, halfPlane, union, intersection and difference.',
  })
  .meta({ id: 'shape', minProperties: 1, maxProperties: 1 });

interface Phased {
  phases: { stiffness: number; volumeFraction: number }[];
}

const phase = z.strictObject({
  stiffness: control(z.number().min(1e-3).max(1e3).default(1), {
    label: 'Stiffest material',
    hint: 'Its modulus, as a multiple of Young’s. It goes where the stress is highest.',
    range: ({ phases }: Phased) => ({
      min: 1.5 * phases[1].stiffness,
      max: 50 * phases[1].stiffness,
      step: phases[1].stiffness / 2,
    }),
    applies: ({ phases }) => phases.length > 1,
  }),
  volumeFraction: control(z.number().gt(0).max(1), {
    label: 'Its volume fraction',
    hint: 'How much of the shape it may fill. The other materials keep their shares.',
    range({ phases }: Phased) {
      const others = phases.slice(1).reduce((sum, { volumeFraction }) => sum + volumeFraction, 0);
      return { min: 0.05, max: Math.max(0.05, Math.floor(100 * (0.9 - others)) / 100), step: 0.01 };
    },
  }),
});

const phases = z
  .array(phase)
  .min(1)
  .max(3)
  .refine(
    (list) => list.every(({ stiffness }, k) => k === 0 || stiffness < list[k - 1].stiffness),
    'must go from the stiffest to the softest, with no two alike. Reorder them.',
  )
  .refine(
    (list) => list.reduce((sum, { volumeFraction }) => sum + volumeFraction, 0) <= 1 + 1e-12,
    'fill more than the whole shape. Lower a volume fraction.',
  )
  .default(() => [
    { stiffness: 3, volumeFraction: 0.3 },
    { stiffness: 1, volumeFraction: 0.1 },
  ]);

/** The alternating update can mind no other limit and no design map. */
export function canAlternate(
  problem: Partial<Features> & { optimizer: { type: string } },
): boolean {
  const { symmetry = [], repeat, extrude = 'none' } = problem;
  const tied = symmetry.length > 0 || (repeat?.bays ?? 1) > 1 || extrude !== 'none';
  return problem.optimizer.type === 'oc' && !isConstrained(problem) && !tied;
}

const filter = z.strictObject({
  radius: control(positiveQuantity.optional(), {
    label: 'Filter radius',
    hint: 'Members thinner than about twice this fade out.',
    range({ domain: { size } }: Scene) {
      const step = roundToDigits(Math.sqrt(size[0] * size[1]) / 200, 1);
      return { min: roundToDigits(2 * step, 6), max: roundToDigits(16 * step, 6), step };
    },
  }),
  type: control(z.enum(['sensitivity', 'density']).default('sensitivity'), {
    label: 'Filter',
    hint: 'The paper can be read in two ways. Only the first gives its numbers.',
    options: { sensitivity: 'A: the gradient', density: 'B: the fractions' },
    applies: canAlternate,
    restarts: true,
  }),
});

const mesh = z.strictObject({
  count: control(z.int().min(4).max(50_000).default(1500), {
    label: 'Polygons',
    hint: 'More cells draw the same problem more finely.',
    range: () => ({ min: 500, max: 4000, step: 100 }),
  }),
  lloydSteps: control(z.int().min(3).max(500).default(40), {
    label: 'Lloyd steps',
    hint: 'Each moves the random seeds to the middles of their cells, towards a honeycomb.',
    group: 'Method',
    range: () => ({ min: 3, max: 100, step: 1 }),
  }),
  seed: control(z.int().min(0).default(1), {
    label: 'Seed',
    hint: 'Each gives another random mesh.',
    group: 'Method',
  }),
});

const keys = z.strictObject({
  ...keysFor('polygonal'),
  // Its cells only carry the design into files and out of them.
  domain: domainWith({ applies: () => false }),
  shape: shape.optional(),
  ...structureKeys,
  keep: densityKeys.keep,
  phases,
  filter: filter.prefault({}),
  mesh: mesh.prefault({}),
  penalty: densityKeys.penalty,
  optimizer: z
    .strictObject({
      type: z.enum(['oc', 'mma']).default('oc'),
      move: z.number().gt(0).max(1).default(0.2),
    })
    .prefault({}),
  stop: stopKey({ change: 1e-3, stall: 1e-3, maxIterations: 800 }),
  backend: cpuOnly,
  ...bodyFeatureKeys,
});

type AsWritten = z.output<typeof keys>;

/** Without a radius: two cells of a mesh of the whole box. */
function fillRadius(problem: AsWritten): AsWritten & { filter: { radius: number } } {
  const [width, height] = problem.domain.size;
  const usual = roundToDigits(2 * Math.sqrt((width * height) / problem.mesh.count), 3);
  return { ...problem, filter: { ...problem.filter, radius: problem.filter.radius ?? usual } };
}

const RAGGED = refuse(
  'a design’s boundary follows the edges of random polygons, which lean at all angles, so no printer or mould can follow it',
  'overhang',
  'draw',
);

export const schema = keys
  .transform(fillRadius)
  .superRefine(checkPlane)
  .superRefine(checkFeatures('polygonal', { refuses: () => RAGGED }));

export type PolygonalProblem = z.output<typeof schema>;
export type PolygonalInput = z.input<typeof schema>;
