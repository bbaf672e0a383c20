import { z } from 'zod';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { weighedMaterial } from '../../density/keys/limits.ts';
import { largeKeys, largeRefusals, penaltyRamp } from '../../density/large/schema.ts';
import { densityFilterKey, fillRadius, optimizerKey, stopKey } from '../../density/schema.ts';
import { extended, withDefaults, control } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { version } from '../../problem/scene.ts';
import { checkOneCase } from '../../problem/structure.ts';
import { STRATEGIES, type StrategyName } from './strategies.ts';

type Chosen = { reanalysis: { strategy: StrategyName } };

const reanalysis = z.strictObject({
  strategy: control(z.enum(Object.keys(STRATEGIES) as StrategyName[]).default('upK03K100g'), {
    label: 'Strategy',
    hint: 'From N, which factors at every step, to upK03K100g, which keeps its factors over several designs.',
    options: Object.fromEntries(
      Object.entries(STRATEGIES).map(([name, { label }]) => [name, label]),
    ),
    restarts: true,
  }),
  period: control(z.int().min(1).max(1000).default(3), {
    label: 'Designs per factorization',
    hint: 'Older factors need more terms, and fail more often.',
    range: () => ({ min: 1, max: 10, step: 1 }),
    applies: ({ reanalysis }: Chosen) => STRATEGIES[reanalysis.strategy].factors === 'period',
    restarts: true,
  }),
  adjointTolerance: control(z.number().min(1e-14).max(0.5).default(1e-8), {
    label: 'Adjoint tolerance',
    hint: 'The residual at which an approximate adjoint is accepted. A loose one bends the gradient.',
    group: 'Method',
    range: () => ({ min: -10, max: -2, step: 1 }),
    logarithmic: true,
    applies: ({ reanalysis }: Chosen) => STRATEGIES[reanalysis.strategy].adjoint,
    restarts: true,
  }),
  stepTolerance: z.number().min(1e-14).max(0.5).default(1e-2),
  newtonTolerance: z.number().min(1e-13).max(1e-2).default(1e-7),
});

const plane = z
  .literal('strain', { error: 'must be "strain": this law is for plane strain.' })
  .default('strain');

export const schema = z
  .strictObject({
    version,
    method: z.literal('reanalysis'),
    reanalysis: reanalysis.prefault({}),
    ...largeKeys,
    material: extended(weighedMaterial, { plane }),
    filter: extended(densityFilterKey, {
      type: z.enum(['gaussian', 'density']).default('gaussian'),
    }),
    continuation: withDefaults(penaltyRamp, { penalty: true, step: 0.1, every: 10 }),
    optimizer: optimizerKey(0.05),
    stop: stopKey({ change: 1e-3, maxIterations: 300 }),
    ...featureKeys,
  })
  .transform(fillRadius)
  .superRefine(checkPlane)
  .superRefine(checkOneCase)
  .superRefine(checkFeatures('reanalysis', { refuses: largeRefusals }));

export type ReanalysisProblem = z.output<typeof schema>;
export type ReanalysisInput = z.input<typeof schema>;
