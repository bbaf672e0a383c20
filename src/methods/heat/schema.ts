import { z } from 'zod';
import { densityKeys, fillRadius } from '../../density/schema.ts';
import { control } from '../../model/controls.ts';
import { checkDimensions } from '../../model/dimensions.ts';
import { sceneKeys, version } from '../../model/scene.ts';
import { positiveQuantity, quantity, region, spread, voidRatio } from '../../model/values.ts';

const material = z.strictObject({
  conductivity: control(positiveQuantity.default(1), {
    label: 'Conductivity',
    hint: 'How well the solid carries heat. It scales the temperature, not the shape.',
    group: 'Material and units',
    summary: (value) => `k = ${value}`,
  }),
  voidRatio: control(voidRatio.default(1e-3), {
    label: 'Filler’s share',
    hint: 'The conductivity of the rest of the plate, over the solid’s.',
    group: 'Material and units',
  }),
});

export const schema = z
  .strictObject({
    version,
    method: z.literal('heat'),
    ...sceneKeys,
    material: material.prefault({}),
    sinks: z.array(z.strictObject({ at: region })).default(() => []),
    sources: z.array(z.strictObject({ at: region, power: quantity, spread })).default(() => []),
    ...densityKeys,
  })
  .transform(fillRadius)
  .superRefine(checkDimensions);

export type HeatProblem = z.output<typeof schema>;
export type HeatInput = z.input<typeof schema>;
