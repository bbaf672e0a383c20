import { z } from 'zod';
import { densityKeys, fillRadius } from '../../density/schema.ts';
import { checkDimensions } from '../../model/dimensions.ts';
import { heatKeys } from '../../model/heat.ts';
import { sceneKeys, version } from '../../model/scene.ts';

export const schema = z
  .strictObject({
    version,
    method: z.literal('heat'),
    ...sceneKeys,
    ...heatKeys,
    ...densityKeys,
  })
  .transform(fillRadius)
  .superRefine(checkDimensions);

export type HeatProblem = z.output<typeof schema>;
export type HeatInput = z.input<typeof schema>;
