// A grid that is bent by a chart.
import type { Chart } from '../geometry/chart.ts';
import type { Vector } from '../mesh/grid.ts';
import { toPicture, type Camera } from './camera.ts';
import { polyline } from './marks.ts';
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
  const curve = steps(chart.cells?.[0] ?? PIECES);
  const lines = [
    ...steps(columns).map((along) => [0, 1].map((up) => chart.forward([along, up]))),
    ...steps(rows).map((up) => curve.map((along) => chart.forward([along, up]))),
  ];
  const place = (point: Vector): Vector => toPicture(camera, point);
  return lines.flatMap((points) => polyline(points.map(place), width, colour));
}
