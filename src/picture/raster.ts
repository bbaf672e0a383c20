import { clamp, mean } from '../core/numbers.ts';
import { greyness } from '../design/greyness.ts';
import type { Field } from '../mesh/field.ts';
import type { Colour, Facets, Raster, Sheet } from './picture.ts';

/** A smooth raster has up to this many texels to a cell each way, and about this many in all. */
const REFINEMENT = 4;
const TEXEL_BUDGET = 130_000;

/**
 * Refines each row with a quadratic B-spline, and transposes. The spline never overshoots, and it
 * rounds off the stairs that the cells would leave in an outline.
 */
function refineAndTranspose({ width, height, texels, crispness }: Raster, factor: number): Raster {
  const refined = new Uint8ClampedArray(texels.length * factor);
  for (let x = 0, target = 0; x < width * factor; x++) {
    const cell = Math.floor(x / factor);
    const offset = (x + 0.5) / factor - cell - 0.5;
    const [before, after] = [(0.5 - offset) ** 2 / 2, (0.5 + offset) ** 2 / 2];
    const own = 1 - before - after;
    const [left, right] = [cell > 0 ? -4 : 0, cell < width - 1 ? 4 : 0];
    for (let row = 4 * cell; row < texels.length; row += 4 * width) {
      for (let k = row; k < row + 4; k++) {
        refined[target++] = before * texels[k + left] + own * texels[k] + after * texels[k + right];
      }
    }
  }
  return { width: height, height: width * factor, texels: refined, smooth: true, crispness };
}

/** With a crispness it is smooth, and without one its cells are blocks. */
export function rasterOf(
  { shape: [height, width], data }: Field<ArrayLike<number>>,
  ink: (cell: number) => Colour,
  crispness?: number,
): Raster {
  const texels = new Uint8ClampedArray(4 * data.length);
  for (let cell = 0; cell < data.length; cell++) {
    const colour = ink(cell);
    texels[4 * cell] = colour[0];
    texels[4 * cell + 1] = colour[1];
    texels[4 * cell + 2] = colour[2];
    texels[4 * cell + 3] = 255 * data[cell];
  }
  const raster = {
    width,
    height,
    texels,
    smooth: crispness !== undefined,
    crispness: crispness ?? 0,
  };
  const factor = clamp(Math.floor(Math.sqrt(TEXEL_BUDGET / data.length)), 1, REFINEMENT);
  if (!raster.smooth || factor === 1) return raster;
  return refineAndTranspose(refineAndTranspose(raster, factor), factor);
}

/**
 * A design that is still mostly grey has no outline, and cutting it at one half would show a blank
 * or a slab. So the cut comes in as the grey goes.
 */
export function crispnessOf(density: Float64Array): number {
  const volume = mean(density);
  return clamp((0.72 - (greyness(density) / (4 * volume * (1 - volume)) || 0)) / 0.25, 0, 1);
}

export function rectangleSheet(
  raster: Raster,
  [left, bottom, right, top]: number[],
  opacity = 1,
): Sheet {
  const points = Float32Array.of(left, bottom, right, bottom, left, top, right, top);
  return { raster, cells: [1, 1], points, opacity };
}

export const flatRaster = (colour: Colour): Raster => rampRaster([colour], false);

/** From the first colour on its left to the last on its right. */
export function rampRaster(colours: Colour[], smooth = true): Raster {
  const texels = Uint8ClampedArray.from(colours.flatMap((colour) => [...colour, 255]));
  return { width: colours.length, height: 1, texels, smooth, crispness: 0 };
}

/** Two triangles for each quadrilateral of a lattice. */
export function latticeFacets([columns, rows]: number[]): Facets {
  const places = [];
  const triangles = [];
  for (let row = 0, point = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++, point++) {
      places.push(column / columns, row / rows);
      const above = point + columns + 1;
      if (column < columns && row < rows)
        triangles.push(point, point + 1, above, above + 1, above, point + 1);
    }
  }
  return { triangles: Uint32Array.from(triangles), places: Float32Array.from(places) };
}
