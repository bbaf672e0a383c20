// The wing's outline at each of its two speeds.
import { toPicture } from '../../../picture/camera.ts';
import type { Painter } from '../../../picture/look.ts';
import { polyline } from '../../../picture/marks.ts';
import { curvesOf } from '../../../views/plot.ts';

/** They have the colours of a chart's first two curves. The first lies on top. */
const paintOutlines: Painter = ({ palette, movement }, { fields: { outlines } }) => ({
  key: movement && { title: 'True scale: fast in blue, slow in orange' },
  draw({ marks }, { camera }) {
    const lines = curvesOf(outlines).flatMap((points, k) =>
      polyline(
        points.map((point) => toPicture(camera, point)),
        1.6,
        k === 0 ? palette.support : palette.load,
      ),
    );
    marks.push(...lines.reverse());
  },
});

export const layers = { outlines: paintOutlines };
