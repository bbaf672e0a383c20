import { z } from 'zod';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { manufacturingKeys } from '../../density/keys/manufacturing.ts';
import { CONDUCTS } from '../../density/keys/scope.ts';
import { densityKeys, fillRadius } from '../../density/schema.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { heatKeys, totalPower } from '../../problem/heat.ts';
import { keysFor } from '../../problem/scene.ts';

export const schema = z
  .strictObject({
    ...keysFor('heat'),
    ...heatKeys,
    ...densityKeys,
    ...featureKeys,
    ...manufacturingKeys,
  })
  .transform(fillRadius)
  .superRefine(checkDimensions)
  .superRefine(
    checkFeatures('heat', {
      refuses: () => CONDUCTS,
      force: totalPower,
      modulus: ({ material }) => material.conductivity,
    }),
  );

export type HeatProblem = z.output<typeof schema>;
export type HeatInput = z.input<typeof schema>;
