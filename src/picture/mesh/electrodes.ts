import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { minus, perpendicular, plus, unit } from '../../mesh/vectors.ts';
import { rowsOf } from '../../views/plot.ts';
import { stroke, triangle } from '../marks.ts';
import type { Palette } from '../palette.ts';
import type { Mark } from '../picture.ts';

/** In pixels: the metal, and the thickest coating. */
const METAL = 5;
const COATING = 12;

/** Metal just outside the fluid, in the colour of its sign, and a coating that lifts off from it. */
export function electrodeMarks(
  table: Field<ArrayLike<number>>,
  place: (point: Vector) => Vector,
  palette: Palette,
  zoom: number,
): Mark[] {
  const stretches = rowsOf(table).map(([x0, y0, x1, y1, sign, coating]) => {
    const ends = [place([x0, y0]), place([x1, y1])];
    // The picture's y points down, so this is away from the fluid on the stretch's left.
    const outwards = perpendicular(unit(minus(ends[1], ends[0])));
    const sunk = (depth: number): Vector[] => ends.map((end) => plus(end, outwards, zoom * depth));
    return { sunk, sign, depth: COATING * coating };
  });
  const coatings = stretches.flatMap(({ sunk, depth }): Mark[] => {
    const [[a, b], [c, d]] = [sunk(0), sunk(depth + METAL / 2)];
    if (!(depth > 0)) return [];
    return [triangle(a, b, c, 0.5, palette.output), triangle(b, c, d, 0.5, palette.output)];
  });
  const metal = stretches.map(({ sunk, sign, depth }) => {
    const [from, to] = sunk(depth + METAL / 2);
    return stroke(from, to, zoom * METAL, sign > 0 ? palette.load : palette.support);
  });
  return [...coatings, ...metal];
}
