// The control net of a spline, over its knot lines.
import { boxChart } from '../../../geometry/chart.ts';
import type { Field } from '../../../mesh/field.ts';
import { distance } from '../../../mesh/vectors.ts';
import { toPicture, type Camera } from '../../../picture/camera.ts';
import type { Painter } from '../../../picture/look.ts';
import { disc, polyline } from '../../../picture/marks.ts';
import type { Palette } from '../../../picture/palette.ts';
import { gridLines } from '../../../picture/patch.ts';
import type { Mark } from '../../../picture/picture.ts';

function netMarks(
  { shape: [rows, columns], data }: Field<ArrayLike<number>>,
  camera: Camera,
  palette: Palette,
): Mark[] {
  const points = Array.from({ length: rows * columns }, (_, k) =>
    toPicture(camera, [data[2 * k], data[2 * k + 1]]),
  );
  const middle = (rows >> 1) * columns + (columns >> 1);
  const spacing = distance(points[middle], points[middle - 1]);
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

const paintNet: Painter = ({ problem, density, chart, palette }, { fields: { net } }) => ({
  key: { title: 'Control points, over the knot lines' },
  draw(below, { camera }) {
    if (!net) return;
    below.sheets[below.sheets.length - 1].opacity = 0.3;
    const cells = density.shape.toReversed();
    const patch = chart ?? boxChart(problem.domain.size);
    const knotLines = gridLines(patch, cells, camera, 0.5, palette.frame);
    below.marks = below.marks.concat(knotLines, netMarks(net, camera, palette));
  },
});

export const layers = { net: paintNet };
