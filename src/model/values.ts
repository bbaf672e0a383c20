import { z } from 'zod';
import type { Region } from '../mesh/regions.ts';

/** Wide enough for any consistent units, narrow enough that no product of inputs overflows. */
const LARGEST = 1e30;

export const quantity = z.number().min(-LARGEST).max(LARGEST);

export const positiveQuantity = z
  .number()
  .gt(0, { abort: true })
  .min(1 / LARGEST)
  .max(LARGEST);

export const vector = z.tuple([quantity, quantity]);

export const spread = z.enum(['uniform', 'equal']).default('uniform');

export const voidRatio = z.number().min(1e-12).lt(1);

/** Values from 0 to 1 on a grid of their own, in field order. */
export const unitField = z
  .strictObject({
    shape: z.tuple([z.int().min(1), z.int().min(1)]),
    data: z.preprocess(
      (data) => (ArrayBuffer.isView(data) ? Array.from(data as Float64Array) : data),
      z.array(z.number().min(0).max(1)),
    ),
  })
  .refine(({ shape, data }) => data.length === shape[0] * shape[1], {
    error: 'has a shape that does not match its data. Give it rows × columns values.',
  });

export const region: z.ZodType<Region, Region> = z
  .strictObject({
    point: vector.optional(),
    box: z.tuple([vector, vector]).optional(),
    circle: z.strictObject({ center: vector, radius: positiveQuantity }).optional(),
    polygon: z.array(vector).min(3).max(10_000).optional(),
    mask: (unitField as z.ZodType<Region['mask'], Region['mask']>).optional(),
  })
  .refine((shapes) => Object.values(shapes).filter(Boolean).length === 1, {
    error:
      'needs exactly one of point, box, circle, polygon and mask, such as { "point": [0, 20] }.',
  });
