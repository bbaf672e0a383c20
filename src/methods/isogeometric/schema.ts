import { z } from 'zod';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { weighedMaterial } from '../../density/keys/limits.ts';
import { refuse } from '../../density/keys/scope.ts';
import { densityFilterKey, densityKeys, fillRadius, stop } from '../../density/schema.ts';
import { control } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { patchKey } from '../../problem/patch.ts';
import { cpuOnly, domainWith, sceneKeys, version } from '../../problem/scene.ts';
import { structureKeys } from '../../problem/structure.ts';

const concentration = z.strictObject({
  rate: control(z.number().min(1).max(2).default(1.03), {
    label: 'Concentration rate',
    hint: 'How much steeper the step to black and white gets in each iteration. At 1 it is off.',
    range: () => ({ min: 1, max: 1.1, step: 0.005 }),
    restarts: true,
  }),
  limit: z.number().min(1).max(512).default(64).describe('The last β.'),
});

const { keep, volumeFraction, penalty, initial } = densityKeys;

const CURVED = refuse(
  'the spans of a ring do not lie in straight rows',
  'symmetry',
  'repeat',
  'extrude',
  'overhang',
  'draw',
);

export const schema = z
  .strictObject({
    version,
    method: z.literal('isogeometric'),
    ...sceneKeys,
    domain: domainWith({ cellCounts: [200, 8000] }),
    ...structureKeys,
    keep,
    volumeFraction,
    concentration: concentration.prefault({}),
    degree: control(z.int().min(1).max(3).default(2), {
      label: 'Degree',
      hint: 'At 1 the splines are the usual elements. Each degree more is one derivative smoother.',
      range: ({ patch }: { patch: { shape: string } }) => ({
        min: patch.shape === 'ring' ? 2 : 1,
        max: 3,
        step: 1,
      }),
    }),
    filter: densityFilterKey,
    patch: patchKey,
    penalty,
    initial,
    stop: stop
      .omit({ change: true })
      .extend({ stall: stop.shape.stall.unwrap().default(1e-3) })
      .prefault({}),
    backend: cpuOnly,
    material: weighedMaterial,
    ...featureKeys,
  })
  .transform(fillRadius)
  .superRefine(checkPlane)
  .superRefine(
    checkFeatures('isogeometric', {
      refuses: ({ patch }) => (patch.shape === 'ring' ? CURVED : {}),
    }),
  );

export type IsogeometricProblem = z.output<typeof schema>;
export type IsogeometricInput = z.input<typeof schema>;
