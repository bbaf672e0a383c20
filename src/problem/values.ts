import { z } from 'zod';
import { messageOf, type Path } from '../core/errors.ts';
import { inFull, LIMITS } from '../core/limits.ts';
import { compileFormula } from '../mesh/formula.ts';
import { product } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';

/** Wide enough for any consistent units, narrow enough that no product of inputs overflows. */
const LARGEST = 1e30;

export const quantity = z.number().min(-LARGEST).max(LARGEST);

export const positiveQuantity = z.number().gt(0, { abort: true }).min(1e-30).max(LARGEST);

/** A value for x and y, and in 3D for z. */
export function perAxis<Schema extends z.ZodType>(schema: Schema): z.ZodArray<Schema> {
  return z.array(schema).min(2).max(3);
}

export const vector = perAxis(quantity);

export const spread = z.enum(['uniform', 'equal']).default('uniform');

export const voidRatio = z.number().min(1e-12).lt(1);

/** One pass that stops at the first fault: a schema for each of a million values would be slow. */
const unitValues = z
  .preprocess(
    (data) => (ArrayBuffer.isView(data) ? Array.from(data as Float64Array) : data),
    z.unknown().superRefine((data, context) => {
      if (!Array.isArray(data)) return context.addIssue('must be a list of numbers in [ ].');
      if (data.length > LIMITS.fieldValues)
        return context.addIssue(`has over ${inFull(LIMITS.fieldValues)} values. Make it coarser.`);
      const at = data.findIndex(
        (value) => !(typeof value === 'number' && value >= 0 && value <= 1),
      );
      if (at < 0) return;
      const message = Array.isArray(data[at])
        ? 'is a list. Give the values in one flat list, row after row.'
        : 'is not a number from 0 to 1. Make it one.';
      context.addIssue({ code: 'custom', message, path: [at] });
    }),
  )
  .meta({ type: 'array', items: { type: 'number', minimum: 0, maximum: 1 } }) as z.ZodType<
  number[]
>;

/** Values from 0 to 1 on a grid of their own, in field order. */
export const unitField = z
  .strictObject({ shape: perAxis(z.int().min(1)), data: unitValues })
  .refine(({ shape, data }) => !Array.isArray(data) || data.length === product(shape), {
    error: 'has a shape that does not match its data. Give it a value for each cell.',
  });

const formula = z.string().superRefine((text, context) => {
  try {
    compileFormula(text);
  } catch (error) {
    context.addIssue(messageOf(error));
  }
});

export const region: z.ZodType<Region, Region> = z
  .strictObject({
    point: vector.optional(),
    box: z.tuple([vector, vector]).optional(),
    circle: z.strictObject({ center: vector, radius: positiveQuantity }).optional(),
    polygon: z
      .array(z.tuple([quantity, quantity]))
      .min(3)
      .max(LIMITS.entries)
      .optional(),
    formula: formula.optional(),
    mask: (unitField as z.ZodType<Region['mask'], Region['mask']>).optional(),
  })
  .refine((shapes) => Object.values(shapes).filter((shape) => shape !== undefined).length === 1, {
    error:
      'needs exactly one of point, box, circle, polygon, formula and mask, such as { "point": [0, 20] }.',
  })
  .meta({ id: 'region', minProperties: 1, maxProperties: 1 });

/** Refuses a problem, at a path or at a key with dots. */
export function complain(context: z.RefinementCtx, at: string | Path, message: string): void {
  context.addIssue({
    code: 'custom',
    path: typeof at === 'string' ? at.split('.') : [...at],
    message,
  });
}
