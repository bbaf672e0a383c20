import { z } from 'zod';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { limitKeys, weighedMaterial } from '../../density/keys/limits.ts';
import { manufacturingKeys } from '../../density/keys/manufacturing.ts';
import { AIMS_AT_OUTPUT } from '../../density/keys/scope.ts';
import { densityKeys, fillRadius, optimizerKey } from '../../density/schema.ts';
import { outputPort, springs } from '../../problem/actuation.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { sceneKeys, solverKey, version } from '../../problem/scene.ts';
import { structureKeys } from '../../problem/structure.ts';

export const schema = z
  .strictObject({
    version,
    method: z.literal('mechanism'),
    ...sceneKeys,
    ...structureKeys,
    output: outputPort,
    springs,
    ...densityKeys,
    material: weighedMaterial,
    optimizer: optimizerKey(0.1),
    ...featureKeys,
    limits: limitKeys.limits,
    loadCases: limitKeys.loadCases,
    ...manufacturingKeys,
    // On its way the design comes apart, and the travel falls to some 10⁻¹⁴ of the input's.
    solver: solverKey(1e-12),
  })
  .transform(fillRadius)
  .superRefine(checkDimensions)
  .superRefine(checkFeatures('mechanism', { refuses: () => AIMS_AT_OUTPUT }));

export type MechanismProblem = z.output<typeof schema>;
export type MechanismInput = z.input<typeof schema>;
