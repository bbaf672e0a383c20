import { z } from 'zod';
import { bodyFeatureKeys, checkFeatures } from '../../density/keys/features.ts';
import { ONE_CASE } from '../../density/keys/scope.ts';
import {
  densityFilterKey,
  densityKeys,
  fillRadius,
  optimizerKey,
  stopKey,
} from '../../density/schema.ts';
import { extended, control } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { pressureKeys, usualForce } from '../../problem/pressure.ts';
import { keysFor, cpuOnly } from '../../problem/scene.ts';
import { bodyKeys } from '../../problem/structure.ts';

const flooding = z.strictObject({
  threshold: control(z.number().min(0.02).max(1).default(0.8), {
    label: 'Flood threshold',
    hint: 'The fluid passes through all that is less dense than this.',
    range: () => ({ min: 0.5, max: 0.95, step: 0.01 }),
  }),
  frozen: control(z.int().min(0).max(10_000).default(25), {
    label: 'Frozen iterations',
    hint: 'The fluid waits this long for a wall to form. At 0 it runs straight through.',
    range: () => ({ min: 0, max: 50, step: 1 }),
    restarts: true,
  }),
});

const { keep, volumeFraction, penalty, initial } = densityKeys;

export const schema = z
  .strictObject({
    ...keysFor('three-phase'),
    ...bodyKeys,
    keep,
    volumeFraction,
    lateral: control(z.number().min(0).max(1).default(1), {
      label: 'Sideways share',
      hint: 'At 1 the load presses square on, as water does. At 0 it only weighs down, as snow does.',
      range: () => ({ min: 0, max: 1, step: 0.05 }),
    }),
    flooding: flooding.prefault({}),
    ...pressureKeys,
    liftUp: z
      .number()
      .min(0)
      .max(0.99)
      .default(0.5)
      .describe('The paper’s h. At a given pressure it changes nothing.'),
    penalty,
    filter: densityFilterKey,
    optimizer: extended(optimizerKey(0.1), { type: z.enum(['slp', 'mma']).default('slp') }),
    initial,
    stop: stopKey({ stall: 1e-3, maxIterations: 300 }),
    backend: cpuOnly,
    ...bodyFeatureKeys,
  })
  .transform(fillRadius)
  .superRefine(checkPlane)
  .superRefine(checkFeatures('three-phase', { refuses: () => ONE_CASE, force: usualForce }));

export type ThreePhaseProblem = z.output<typeof schema>;
export type ThreePhaseInput = z.input<typeof schema>;
