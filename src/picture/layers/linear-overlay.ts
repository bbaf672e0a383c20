// What linear theory makes of a large motion, to be drawn faintly behind the true one.
import { forEachCell } from '../../mesh/grid.ts';
import { TrueDeformation } from '../deformation.ts';
import type { Painter } from '../look.ts';
import { crispnessOf, rasterOf } from '../raster.ts';

/** Linear theory blows a cell up as it turns, by the factor 1 + θ². Beyond this the cell is left out. */
const MOST_GROWTH = 1.5;

const paintLinearOverlay: Painter = (look, { fields }, layer) => {
  const { problem, palette, density, chart, deformation } = look;
  const { size } = problem.domain;
  const linear = fields[layer.fields[0]];
  if (!linear || !deformation) return {};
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
  const material = rasterOf({ ...density, data }, () => palette.load, crispnessOf(density.data));
  return {
    key: { title: 'True scale, with linear theory in orange' },
    draw({ sheets }, pose) {
      sheets.splice(-1, 0, motion.sheet(material, pose, 0.3));
    },
  };
};

export const layers = { 'linear-overlay': paintLinearOverlay };
