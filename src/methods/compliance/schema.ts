import { z } from 'zod';
import { makingKeys } from '../../density/demands/making.ts';
import { stiffnessKeys } from '../../density/demands/schema.ts';
import { checkMaking, fillSettings, openKeys } from '../../density/demands/settings.ts';
import { densityKeys, fillRadius } from '../../density/schema.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { sceneKeys, version } from '../../problem/scene.ts';
import { structureKeys } from '../../problem/structure.ts';

export const schema = z
  .strictObject({
    version,
    method: z.literal('compliance').default('compliance'),
    ...sceneKeys,
    ...structureKeys,
    ...densityKeys,
    ...openKeys(0.2),
    ...stiffnessKeys,
    ...makingKeys,
  })
  .transform((problem) => fillRadius(fillSettings(problem)))
  .superRefine(checkDimensions)
  .superRefine(checkMaking);

export type ComplianceProblem = z.output<typeof schema>;
export type ComplianceInput = z.input<typeof schema>;
