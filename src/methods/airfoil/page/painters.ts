// The wing's outline at each of its two speeds.
import type { Field } from '../../../mesh/field.ts';
import { toPicture, type Camera } from '../../../picture/camera.ts';
import type { Painter } from '../../../picture/look.ts';
import { polyline } from '../../../picture/marks.ts';
import type { Palette } from '../../../picture/palette.ts';
import type { Mark } from '../../../picture/picture.ts';

/** A line for each pair of columns, in the colours of a chart's first two curves. The first lies on top. */
function curveMarks(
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

const paintOutlines: Painter = ({ palette, movement }, { fields: { outlines } }) => ({
  key: movement && { title: 'True scale: fast in blue, slow in orange' },
  draw({ marks }, { camera }) {
    if (outlines) marks.push(...curveMarks(outlines, camera, palette));
  },
});

export const layers = { outlines: paintOutlines };
