import { z } from 'zod';
import { inFull } from '../../core/limits.ts';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { manufacturingKeys } from '../../density/keys/manufacturing.ts';
import { LOADED, refuse } from '../../density/keys/scope.ts';
import { densityKeys, fillRadius, stopKey } from '../../density/schema.ts';
import { product } from '../../mesh/grid.ts';
import { extended, withDefaults, control } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { cpuOnly, domainWith, sceneKeys, version } from '../../problem/scene.ts';
import { bodyKeys } from '../../problem/structure.ts';

const MOST_CELLS = 250_000;

type Aimed = { objective: string };

const { keep, volumeFraction, penalty, interpolation, continuation, optimizer } = densityKeys;
const { filter, projection, initial } = densityKeys;

const filterType = control(z.enum(['density', 'sensitivity']).default('density'), {
  label: 'Filter',
  hint: 'What is averaged over the filter radius.',
  group: 'Method',
  options: { density: 'Density', sensitivity: 'Sensitivity' },
});

const periodic = control(z.boolean().default(true), {
  label: 'Filter across the edges',
  hint: 'Without this, a member on an edge is filtered as if it had no other half.',
  group: 'Method',
});

const hole = control(z.number().min(0).max(0.7).default(0.35), {
  label: 'Starting hole',
  hint: 'The radius of the hole in the start, over the cell’s side. An even cell would never change.',
  range: () => ({ min: 0.1, max: 0.45, step: 0.01 }),
  restarts: true,
});

const holeDensity = z
  .number()
  .min(0)
  .max(1)
  .default(0.3)
  .describe('Over the density around the hole. Above a volume fraction of ½ it is less.');

const ENDLESS = {
  ...refuse(
    'a cell that repeats without end has no base to print on, and no side for a mould to leave by',
    'overhang',
    'draw',
  ),
  ...refuse('a material’s cell has no loads and no size of its own', ...LOADED),
  ...refuse('its aim is the key objective', 'minimize'),
};

export const schema = z
  .strictObject({
    version,
    method: z.literal('microstructure'),
    objective: control(z.enum(['bulk', 'shear', 'poisson']).default('bulk'), {
      label: 'Aim',
      hint: 'To resist a squeeze from all sides, to resist shear, or to widen when it is pulled.',
      options: { bulk: 'Bulk modulus', shear: 'Shear modulus', poisson: 'Negative Poisson' },
      restarts: true,
    }),
    leastStiffness: control(z.number().min(1e-3).max(0.9).default(0.2), {
      label: 'Least stiffness',
      hint: 'Along each axis, over that of straight bars of the same volume. Less allows finer hinges.',
      range: () => ({ min: 0.05, max: 0.3, step: 0.01 }),
      applies: ({ objective }: Aimed) => objective === 'poisson',
    }),
    ...sceneKeys,
    domain: domainWith({ cellCounts: [400, 14_400] }),
    material: bodyKeys.material,
    keep,
    ...featureKeys,
    symmetry: manufacturingKeys.symmetry,
    volumeFraction,
    penalty,
    interpolation,
    filter: extended(filter, { type: filterType, periodic }),
    projection: withDefaults(projection, { type: 'tanh' }),
    continuation,
    optimizer,
    initial: extended(initial, { hole, holeDensity }),
    stop: stopKey({ maxIterations: 400 }),
    backend: cpuOnly,
  })
  .transform(fillRadius)
  .superRefine(checkPlane)
  .superRefine(checkFeatures('microstructure', { refuses: () => ENDLESS }))
  .refine(({ domain }) => Math.min(...domain.cells) > 1 && product(domain.cells) <= MOST_CELLS, {
    error: `must give a periodic cell two or more each way, and ${inFull(MOST_CELLS)} at most.`,
    path: ['domain', 'cells'],
  });

export type MicrostructureProblem = z.output<typeof schema>;
export type MicrostructureInput = z.input<typeof schema>;
