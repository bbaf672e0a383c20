import { z } from 'zod';
import { bodyFeatureKeys, checkFeatures } from '../../density/keys/features.ts';
import { limitKeys } from '../../density/keys/limits.ts';
import { manufacturingKeys } from '../../density/keys/manufacturing.ts';
import { AIMS_AT_OUTPUT } from '../../density/keys/scope.ts';
import { densityKeys, fillRadius, optimizerKey } from '../../density/schema.ts';
import { outputPort, springs } from '../../problem/actuation.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { keysFor, solverKey } from '../../problem/scene.ts';
import { structureKeys } from '../../problem/structure.ts';

export const schema = z
  .strictObject({
    ...keysFor('mechanism'),
    ...structureKeys,
    output: outputPort,
    springs,
    ...densityKeys,
    optimizer: optimizerKey(0.1),
    ...bodyFeatureKeys,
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
