import { z } from 'zod';
import { densityKeys, fillRadius } from '../../density/schema.ts';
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
  .transform(fillRadius);

export type ComplianceProblem = z.output<typeof schema>;
export type ComplianceInput = z.input<typeof schema>;
