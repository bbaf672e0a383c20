// The design: each phase's share of each polygon. Void is the last phase.
import { clamp } from '../../core/numbers.ts';
import type { Field } from '../../mesh/field.ts';
import type { Grid, Vector } from '../../mesh/grid.ts';
import type { PolygonalProblem } from './schema.ts';
import type { Tessellation } from './tessellation.ts';

export type Fractions = Float64Array[];

/** Views of an array that holds one field after another. */
export function split(values: Float64Array, count: number): Float64Array[] {
  return Array.from({ length: values.length / count }, (_, k) =>
    values.subarray(k * count, (k + 1) * count),
  );
}

export function budgetsOf({ phases }: PolygonalProblem): number[] {
  const solids = phases.map(({ volumeFraction }) => volumeFraction);
  return [...solids, Math.max(0, 1 - solids.reduce((sum, share) => sum + share))];
}

export function tableOf(columns: ArrayLike<number>[]): Field {
  const shape = [columns[0].length, columns.length];
  return {
    shape,
    data: new Float64Array(shape[0] * shape[1]).map(
      (_, k) => columns[k % shape[1]][Math.floor(k / shape[1])],
    ),
  };
}

/** A row for each polygon: its centre as shares of the domain, and then its fractions. So it serves any mesh. */
export function designOf({ size }: Grid, { centres }: Tessellation, fractions: Fractions): Field {
  const places = size.map((side, axis) => centres.map((centre) => centre[axis] / side));
  const { shape, data } = tableOf([...places, ...fractions]);
  return { shape, data: data.map((value) => clamp(value, 0, 1)) };
}

/** A grid is never this narrow. */
const isTable = ({ shape: [rows, columns] }: Field<ArrayLike<number>>): boolean =>
  columns >= 4 && columns <= 6 && rows > columns;

function nearestRow(
  { shape: [rows, columns], data }: Field<ArrayLike<number>>,
  size: Vector,
  [x, y]: Vector,
  guess: number,
): number {
  const gap = (row: number): number =>
    (data[columns * row] * size[0] - x) ** 2 + (data[columns * row + 1] * size[1] - y) ** 2;
  if (gap(guess) < 1e-12 * size[0] * size[1]) return guess;
  let best = 0;
  for (let row = 1, least = gap(0); row < rows; row++)
    if (gap(row) < least) [best, least] = [row, gap(row)];
  return best;
}

/** From a design on any polygons, or from a density, whose solid is shared as the budgets are. */
export function fractionsFrom(
  problem: PolygonalProblem,
  { centres }: Tessellation,
  field: Field<ArrayLike<number>>,
): Fractions {
  const { size } = problem.domain;
  const budgets = budgetsOf(problem);
  const [rows, columns] = field.shape;
  const shared = (solid: number): number[] =>
    budgets.map((budget, phase) =>
      phase < problem.phases.length
        ? (solid * budget) / (1 - budgets[budgets.length - 1])
        : 1 - solid,
    );

  const inCells = centres.map((centre, cell) => {
    if (!isTable(field)) {
      const [column, row] = [columns, rows].map((count, axis) =>
        clamp(Math.floor((count * centre[axis]) / size[axis]), 0, count - 1),
      );
      return shared(field.data[row * columns + column]);
    }
    const first = columns * nearestRow(field, size, centre, cell % rows);
    if (columns !== budgets.length + 2) return shared(1 - field.data[first + columns - 1]);
    const own = budgets.map((_, phase) => field.data[first + 2 + phase]);
    const total = own.reduce((sum, share) => sum + share);
    return total > 0 ? own.map((share) => share / total) : budgets;
  });
  return budgets.map((_, phase) => Float64Array.from(inCells, (shares) => shares[phase]));
}
