import { z } from 'zod';
import { makingKeys } from '../../density/demands/making.ts';
import { checkMaking, fillSettings, openKeys } from '../../density/demands/settings.ts';
import { densityKeys, fillRadius } from '../../density/schema.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { heatKeys } from '../../problem/heat.ts';
import { sceneKeys, version } from '../../problem/scene.ts';

export const schema = z
  .strictObject({
    version,
    method: z.literal('heat'),
    ...sceneKeys,
    ...heatKeys,
    ...densityKeys,
    ...openKeys(0.2),
    ...makingKeys,
  })
  .transform((problem) => fillRadius(fillSettings(problem)))
  .superRefine(checkDimensions)
  .superRefine(checkMaking);

export type HeatProblem = z.output<typeof schema>;
export type HeatInput = z.input<typeof schema>;
