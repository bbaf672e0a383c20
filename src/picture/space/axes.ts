import type { Vector } from '../../mesh/grid.ts';
import { plus, unit } from '../../mesh/vectors.ts';
import { polyline, stroke } from '../marks.ts';
import type { Mark } from '../picture.ts';
import type { Easel } from '../placement.ts';

/** The letters x, y and z as lines, each as x, y, x, y, … */
const LETTERS = [
  [
    [-1, -1, 1, 1],
    [-1, 1, 1, -1],
  ],
  [
    [-1, -1, 0, 1],
    [1, -1, -0.5, 2],
  ],
  [[-1, -1, 1, -1, -1, 1, 1, 1]],
];

export function axisMarks({ seen, zoom, palette }: Easel, centre: Vector): Mark[] {
  return LETTERS.flatMap((lines, axis) => {
    const direction = seen([0, 0, 0].with(axis, 1));
    const end = plus(centre, direction, 22 * zoom);
    const middle = plus(end, unit(direction, [-0.7, 0.7]), 9);
    const letter = lines.map((line) =>
      line.flatMap((x, k) => (k % 2 ? [] : [plus(middle, [x, line[k + 1]], 3)])),
    );
    return [
      stroke(centre, end, 1.2, palette.muted),
      ...letter.flatMap((points) => polyline(points, 1.1, palette.muted)),
    ];
  });
}
