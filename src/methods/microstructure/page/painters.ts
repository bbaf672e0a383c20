import type { Vector } from '../../../mesh/grid.ts';
import type { Rectangle } from '../../../picture/camera.ts';
import type { Painter } from '../../../picture/look.ts';
import type { Sheet } from '../../../picture/picture.ts';

/** Nine cells, with room for them to stretch. */
function tiledReach([width, height]: Vector): Rectangle {
  return [
    [-1.15 * width, -1.15 * height],
    [2.15 * width, 2.15 * height],
  ];
}

/** A periodic sheet amid its eight neighbours, which lie its own two edges away. */
function withNeighbours(sheet: Sheet): Sheet[] {
  const { points, cells } = sheet;
  const edge = (node: number, axis: number): number => points[2 * node + axis] - points[axis];
  const [right, above] = [cells[0], (cells[0] + 1) * cells[1]];
  return [-1, 0, 1].flatMap((across) =>
    [-1, 0, 1].map((up) => ({
      ...sheet,
      softRim: false,
      points: points.map(
        (value, k) => value + across * edge(right, k % 2) + up * edge(above, k % 2),
      ),
    })),
  );
}

const paintNeighbours: Painter = ({ problem, deformation }) => ({
  reach: tiledReach(problem.domain.size),
  key: deformation && { title: 'Nine cells under load' },
  draw({ sheets }) {
    // They take the place of the one cell, both at rest and moved.
    if (deformation) sheets.splice(-2, 2, ...withNeighbours(sheets[sheets.length - 1]));
  },
});

export const layers = { neighbours: paintNeighbours };
