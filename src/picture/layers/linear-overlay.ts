// What linear theory makes of a large motion, to be drawn faintly behind the true one.
import type { Chart } from '../../geometry/chart.ts';
import type { Field } from '../../mesh/field.ts';
import { forEachCell, type Vector } from '../../mesh/grid.ts';
import type { Colour, Raster } from '../picture.ts';
import { rasterOf } from '../raster.ts';
import { TrueDeformation } from '../true-deformation.ts';

export interface Ghost {
  motion: TrueDeformation;
  material: Raster;
}

/** Linear theory blows a cell up as it turns, by the factor 1 + θ². Beyond this the cell is left out. */
const MOST_GROWTH = 1.5;

export function ghostOf(
  linear: Field<ArrayLike<number>>,
  density: Field,
  size: Vector,
  ink: Colour,
  crispness: number,
  chart?: Chart,
): Ghost {
  const motion = new TrueDeformation(linear, density.data, size, chart);
  const [width, height] = size.map((side, axis) => side / motion.cells[axis]);
  const data = density.data.slice();
  forEachCell(motion, (cell, node) => {
    const rise = (offset: number, axis: number): number =>
      linear.data[2 * (node + offset) + axis] - linear.data[2 * node + axis];
    const above = motion.cells[0] + 1;
    const area = (width + rise(1, 0)) * (height + rise(above, 1)) - rise(1, 1) * rise(above, 0);
    if (Math.abs(area) > MOST_GROWTH * width * height) data[cell] = 0;
  });
  return { motion, material: rasterOf({ ...density, data }, () => ink, true, crispness) };
}
