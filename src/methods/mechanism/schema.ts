import { z } from 'zod';
import { makingKeys } from '../../density/demands/making.ts';
import { limitKeys } from '../../density/demands/schema.ts';
import { checkMaking, fillSettings, openKeys } from '../../density/demands/settings.ts';
import { densityKeys, fillRadius } from '../../density/schema.ts';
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
    ...openKeys(0.1),
    ...limitKeys,
    ...makingKeys,
    // On its way the design comes apart, and the travel falls to some 10⁻¹⁴ of the input's.
    solver: solverKey(1e-12),
  })
  .transform((problem) => fillRadius(fillSettings(problem)))
  .superRefine(checkDimensions)
  .superRefine(checkMaking);

export type MechanismProblem = z.output<typeof schema>;
export type MechanismInput = z.input<typeof schema>;
