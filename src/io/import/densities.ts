// What every table, array and picture goes through on its way to being a density field.
import { InputError } from '../../core/errors.ts';
import { inFull, LIMITS } from '../../core/limits.ts';
import { clamp, formatNumber } from '../../core/numbers.ts';
import type { Field } from '../../mesh/field.ts';
import { cellShape, placeOf, type Vector } from '../../mesh/grid.ts';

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
  if (data.some((value) => value < 0) || most < 2 || most > 255)
    return 'Scale the field to that range.';
  return most > 100
    ? 'If these are grey levels, divide them by 255.'
    : 'If these are percentages, divide them by 100.';
}

/**
 * Checks values that are in field order. `locate` says where one of them stands in its file. One line
 * of values gets a shape of one axis, which only a problem's grid can unfold.
 */
export function asDensities({ shape, data }: Field, locate: (cell: number) => string): Field {
  if (data.length === 0) throw new InputError('The field holds no values. Save it again.');
  const at = data.findIndex((value) => !(value >= -OVERSHOOT && value <= 1 + OVERSHOOT));
  if (at >= 0) {
    throw new InputError(
      `The value at ${locate(at)} is ` +
        `${Number.isFinite(data[at]) ? formatNumber(data[at]) : 'not a finite number'}, but ` +
        `densities run from 0 to 1. ${mendFor(data, data[at])}`,
    );
  }
  const axes = shape.filter((length) => length > 1).length < 2 ? [data.length] : shape;
  return { shape: axes, data: data.map((value) => clamp(value, 0, 1)) };
}

/** The values of top88 and top3d run down each column from its top, the left column first, layer after layer. */
export function fromTop88Order(values: ArrayLike<number>, cells: Vector): Field {
  const [columns, rows] = cells;
  const data = new Float64Array(values.length).map((_, cell) => {
    const [column, row, layer = 0] = placeOf(cells, cell);
    return values[(layer * columns + column) * rows + rows - 1 - row];
  });
  return { shape: cellShape({ cells }), data };
}
