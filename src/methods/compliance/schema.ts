import { z } from 'zod';
import { densityKeys, fillRadius } from '../../density/schema.ts';
import { checkDimensions } from '../../model/dimensions.ts';
import { sceneKeys, version } from '../../model/scene.ts';
import { structureKeys } from '../../model/structure.ts';

export const schema = z
  .strictObject({
    version,
    method: z.literal('compliance').default('compliance'),
    ...sceneKeys,
    ...structureKeys,
    ...densityKeys,
  })
  .transform(fillRadius)
  .superRefine(checkDimensions);

export type ComplianceProblem = z.output<typeof schema>;
export type ComplianceInput = z.input<typeof schema>;
