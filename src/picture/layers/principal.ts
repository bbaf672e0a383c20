import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { onCircle } from '../../mesh/vectors.ts';
import { toPicture, type Camera } from '../camera.ts';
import type { Painter } from '../look.ts';
import { stroke } from '../marks.ts';
import type { Colour, Mark } from '../picture.ts';

export const TENSION: Colour = [255, 255, 255];
export const COMPRESSION: Colour = [8, 10, 16];

const SPACING = 17;
const MOST_CROSSES = 2500;

/** A cross every few cells of the material, its arms along the principal stresses and as long as they are strong. */
export function principalMarks(
  { shape: [rows, columns], data }: Field<ArrayLike<number>>,
  density: ArrayLike<number>,
  size: Vector,
  camera: Camera,
): Mark[] {
  const [width, height] = [size[0] / columns, size[1] / rows];
  const spacing = Math.max(SPACING / camera.scale, Math.sqrt((size[0] * size[1]) / MOST_CROSSES));
  const [across, up] = [width, height].map((side) => Math.max(1, Math.round(spacing / side)));
  const arm = 0.4 * Math.min(2 * SPACING, spacing * camera.scale);
  const marks = [];

  for (let row = up >> 1; row < rows; row += up) {
    for (let column = across >> 1; column < columns; column += across) {
      const cell = row * columns + column;
      if (density[cell] < 0.7) continue;
      // Mohr's circle. The picture's y points down, which turns the angle over.
      const [sxx, syy, sxy] = [data[3 * cell], data[3 * cell + 1], data[3 * cell + 2]];
      const [middle, radius] = [(sxx + syy) / 2, Math.hypot((sxx - syy) / 2, sxy)];
      const angle = -Math.atan2(2 * sxy, sxx - syy) / 2;
      const centre = toPicture(camera, [(column + 0.5) * width, (row + 0.5) * height]);
      for (const [stress, turn] of [
        [middle + radius, angle],
        [middle - radius, angle + Math.PI / 2],
      ]) {
        const length = (arm * Math.abs(stress)) / (Math.abs(middle) + radius);
        if (!(length > 0.2 * arm)) continue;
        const [from, to] = [length, -length].map((end) => onCircle(centre, end, turn));
        marks.push(stroke(from, to, 1.3, stress > 0 ? TENSION : COMPRESSION));
      }
    }
  }
  return marks;
}

export const paintPrincipal: Painter = ({ problem, density, body }, { fields }, layer) => {
  const tensor = fields[layer.fields[0]];
  if (!tensor || body) return {};
  return {
    strokes: { tension: TENSION, compression: COMPRESSION },
    draw({ marks }, { camera }) {
      marks.push(...principalMarks(tensor, density.data, problem.domain.size, camera));
    },
  };
};
