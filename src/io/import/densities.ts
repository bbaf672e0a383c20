// What every table, array and picture goes through on its way to being a density field.
import { InputError } from '../../core/errors.ts';
import { inFull, LIMITS } from '../../core/limits.ts';
import { clamp, formatNumber } from '../../core/numbers.ts';
import type { Field } from '../../mesh/field.ts';

/** Filters and single precision overshoot 0 and 1 by less than this. */
const OVERSHOOT = 1e-4;

export function requireFieldSize(count: number): void {
  if (count <= LIMITS.fieldValues) return;
  throw new InputError(
    `The field has over ${inFull(LIMITS.fieldValues)} values. Save it at a lower resolution.`,
  );
}

function mendFor(data: Float64Array, stray: number): string {
  if (!Number.isFinite(stray)) return 'Put 0 where there is no material.';
  const most = data.reduce((largest, value) => Math.max(largest, value));
  if (stray < 0 || most < 2 || most > 255) return 'Scale the field to that range.';
  return most > 100
    ? 'If these are grey levels, divide them by 255.'
    : 'If these are percentages, divide them by 100.';
}

/** Checks values that are in field order. `placeOf` says where one of them stands in its file. */
export function asDensities({ shape, data }: Field, placeOf: (cell: number) => string): Field {
  if (data.length === 0) throw new InputError('The field holds no values. Save it again.');
  const at = data.findIndex((value) => !(value >= -OVERSHOOT && value <= 1 + OVERSHOOT));
  if (at >= 0) {
    throw new InputError(
      `The value at ${placeOf(at)} is ` +
        `${Number.isFinite(data[at]) ? formatNumber(data[at]) : 'not a finite number'}, but ` +
        `densities run from 0 to 1. ${mendFor(data, data[at])}`,
    );
  }
  if (shape.filter((length) => length > 1).length < 2) {
    throw new InputError(
      `The field is one line of ${data.length} values, so its width and its order are not ` +
        'known. Reshape it to a row for each row of cells.',
    );
  }
  return { shape, data: data.map((value) => clamp(value, 0, 1)) };
}
