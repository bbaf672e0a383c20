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

export const region: z.ZodType<Region, Region> = z
  .strictObject({
    point: vector.optional(),
    box: z.tuple([vector, vector]).optional(),
    circle: z.strictObject({ center: vector, radius: positiveQuantity }).optional(),
    polygon: z.array(vector).min(3).max(10_000).optional(),
  })
  .refine((shapes) => Object.values(shapes).filter(Boolean).length === 1, {
    error: 'needs exactly one of point, box, circle and polygon, such as { "point": [0, 20] }.',
  });
