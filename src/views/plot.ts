import type { Field } from '../mesh/field.ts';
import type { Vector } from '../mesh/grid.ts';

/** The field `plot`: curves of equally many points, with a column for the x and the y of each. */
export function plotField(...curves: Vector[][]): Field {
  const data = Float64Array.from(
    curves[0].flatMap((_, row) => curves.flatMap((curve) => curve[row])),
  );
  return { shape: [curves[0].length, 2 * curves.length], data };
}
