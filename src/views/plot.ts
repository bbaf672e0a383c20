import type { Field } from '../mesh/field.ts';
import type { Vector } from '../mesh/grid.ts';

/** The field `plot`: curves of equally many points, with a column for the x and the y of each. */
export function plotField(...curves: Vector[][]): Field {
  const data = Float64Array.from(
    curves[0].flatMap((_, row) => curves.flatMap((curve) => curve[row])),
  );
  return { shape: [curves[0].length, 2 * curves.length], data };
}

/** The rows of a field that is a table. */
export function rowsOf({ shape: [rows, columns = 1], data }: Field<ArrayLike<number>>): number[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => data[row * columns + column]),
  );
}

/** The curves of a field `plot`. */
export function curvesOf(plot?: Field<ArrayLike<number>>): Vector[][] {
  const rows = plot ? rowsOf(plot) : [];
  return Array.from({ length: (plot?.shape[1] ?? 0) / 2 }, (_, curve) =>
    rows.map((row) => row.slice(2 * curve, 2 * curve + 2)),
  );
}
