// A grid that is bent by a chart, and the control net of a spline.
import type { Chart } from '../geometry/chart.ts';
import type { Field } from '../mesh/field.ts';
import type { Vector } from '../mesh/grid.ts';
import { toPicture, type Camera } from './camera.ts';
import { disc, polyline } from './marks.ts';
import type { Palette } from './palette.ts';
import type { Colour, Mark, Sheet } from './picture.ts';

/** A curve is drawn in so many pieces. */
const PIECES = 48;

const steps = (count: number): number[] => Array.from({ length: count + 1 }, (_, k) => k / count);

export function bentLattice(chart: Chart, camera: Camera): Pick<Sheet, 'cells' | 'points'> {
  const { cells = [PIECES, 8] } = chart;
  const points = steps(cells[1]).flatMap((up) =>
    steps(cells[0]).flatMap((along) => toPicture(camera, chart.forward([along, up]))),
  );
  return { cells, points: Float32Array.from(points) };
}

/** The lines of a grid with so many cells each way. Only those along its x are curved. */
export function gridLines(
  chart: Chart,
  [columns, rows]: Vector,
  camera: Camera,
  width: number,
  colour: Colour,
): Mark[] {
  const place = (shares: Vector): Vector => toPicture(camera, chart.forward(shares));
  return [
    ...steps(columns).flatMap((along) =>
      polyline([place([along, 0]), place([along, 1])], width, colour),
    ),
    ...steps(rows).flatMap((up) =>
      polyline(
        steps(chart.cells?.[0] ?? PIECES).map((along) => place([along, up])),
        width,
        colour,
      ),
    ),
  ];
}

export function netMarks(
  { shape: [rows, columns], data }: Field<ArrayLike<number>>,
  camera: Camera,
  palette: Palette,
): Mark[] {
  const points = Array.from({ length: rows * columns }, (_, k) =>
    toPicture(camera, [data[2 * k], data[2 * k + 1]]),
  );
  const middle = (rows >> 1) * columns + (columns >> 1);
  const spacing = Math.hypot(
    ...points[middle].map((value, axis) => value - points[middle - 1][axis]),
  );
  const line = (count: number, first: number, stride: number): Mark[] =>
    polyline(
      Array.from({ length: count }, (_, k) => points[first + k * stride]),
      Math.min(0.8, spacing / 50),
      palette.support,
    );
  return [
    ...Array.from({ length: rows }, (_, row) => line(columns, row * columns, 1)).flat(),
    ...Array.from({ length: columns }, (_, column) => line(rows, column, columns)).flat(),
    ...points.map((point) => disc(point, Math.min(3.5, spacing / 8), palette.support)),
  ];
}

/** A line for each pair of columns, in the colours of a chart's first two curves. The first lies on top. */
export function curveMarks(
  { shape: [rows, columns], data }: Field<ArrayLike<number>>,
  camera: Camera,
  palette: Palette,
): Mark[] {
  return [palette.support, palette.load]
    .slice(0, columns / 2)
    .flatMap((colour, curve) => {
      const points = Array.from({ length: rows }, (_, row) =>
        toPicture(
          camera,
          [0, 1].map((axis) => data[columns * row + 2 * curve + axis]),
        ),
      );
      return polyline(points, 1.6, colour);
    })
    .reverse();
}
