import { z } from 'zod';
import { bodyFeatureKeys, checkFeatures } from '../../density/keys/features.ts';
import { refuse } from '../../density/keys/scope.ts';
import { stallKey, densityFilterKey, densityKeys, fillRadius } from '../../density/schema.ts';
import { control } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { patchKey } from '../../problem/patch.ts';
import { keysFor, cpuOnly, domainWith } from '../../problem/scene.ts';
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
    ...keysFor('isogeometric'),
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
    stop: stallKey(1e-3, 1000),
    backend: cpuOnly,
    ...bodyFeatureKeys,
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
