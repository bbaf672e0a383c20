import { z } from 'zod';
import { checkFeatures, defaultedFeatures } from '../../density/keys/features.ts';
import { massDensity } from '../../density/keys/limits.ts';
import { densityKeys, fillRadius } from '../../density/schema.ts';
import { extended } from '../../problem/controls.ts';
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
    material: extended(structureKeys.material, { density: massDensity }),
    ...defaultedFeatures,
  })
  .transform(fillRadius)
  .superRefine(checkDimensions)
  .superRefine(checkFeatures('compliance'));

export type ComplianceProblem = z.output<typeof schema>;
export type ComplianceInput = z.input<typeof schema>;
