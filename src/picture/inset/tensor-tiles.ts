// Two pictures of an effective tensor.
import { formatNumber } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { onCircle, plus } from '../../mesh/vectors.ts';
import { modulusAlong } from '../../physics/anisotropy.ts';
import { dashedCircle, outline } from '../marks.ts';
import type { Palette } from '../palette.ts';
import type { Colour, Drawing, Word } from '../picture.ts';
import { rasterOf, rectangleSheet } from '../raster.ts';

export interface Tile {
  corner: Vector;
  side: number;
  palette: Palette;
}

const ANGLES = Array.from({ length: 120 }, (_, k) => (k * Math.PI) / 60);

const PLANES = { xy: [0, 1], xz: [0, 2], zy: [2, 1] };

const LEAST_TYPE = 7;

/** Young's modulus as a radius, with a circle at its largest. In 3D, a curve for each plane of two axes. */
export function roseTile(tensor: number[], dimensions: number, tile: Tile): Drawing {
  const { corner, side, palette } = tile;
  const planes = Object.entries(PLANES).slice(0, dimensions === 2 ? 1 : 3);
  const zero = Array<number>(dimensions).fill(0);
  const moduli = planes.map(([, [right, up]]) =>
    ANGLES.map(
      (angle) =>
        modulusAlong(tensor, zero.with(right, Math.cos(angle)).with(up, Math.sin(angle))) || 0,
    ),
  );
  const most = Math.max(...moduli.flat());
  const [centre, radius] = [plus(corner, [side / 2, side / 2]), 0.42 * side];
  const inks = [palette.support, palette.load, palette.output];
  const curves = moduli.map((values) =>
    ANGLES.map((angle, k) =>
      onCircle(centre, radius * (Math.max(0, values[k]) / most || 0), -angle),
    ),
  );
  const size = Math.min(13, side / 11);
  const word = (text: string, shares: Vector, colour = palette.muted): Word[] =>
    size < LEAST_TYPE ? [] : [{ text, at: plus(corner, shares, side), size, colour }];
  return {
    sheets: [],
    marks: [
      ...dashedCircle(centre, radius, palette.frame),
      ...curves.flatMap((points, k) => outline(points, 1.8, inks[k])),
    ],
    words: [
      ...word(formatNumber(most, 2), [0.84, 0.07]),
      ...planes.flatMap(([name], k) =>
        dimensions === 3 ? word(name, [[0.09, 0.09, 0.91][k], k ? 0.93 : 0.07], inks[k]) : [],
      ),
    ],
  };
}

/** Its entries, on blue where they are positive and on orange where they are negative. */
export function tensorTile(tensor: number[], { corner, side, palette }: Tile): Drawing {
  const order = Math.sqrt(tensor.length);
  const most = Math.max(...tensor.map(Math.abs));
  // A raster's first row is its lowest.
  const upright = tensor.map(
    (_, k) => tensor[(order - 1 - Math.floor(k / order)) * order + (k % order)],
  );
  const shades = upright.map((value) => 0.4 * Math.sqrt(Math.abs(value) / most));
  const ink = (k: number): Colour => (upright[k] < 0 ? palette.load : palette.support);
  const raster = rasterOf({ shape: [order, order], data: shades }, ink);
  const pitch = side / order;
  const size = Math.min(14, pitch / 3.2);
  const decimals = (value: number): number =>
    Math.abs(value) >= 99.95 ? 0 : Math.abs(value) >= 9.995 ? 1 : most < 1 && order === 3 ? 3 : 2;
  const words = tensor.map((value, k) => ({
    text: String(Number(value.toFixed(decimals(value)))).replace('-', '−'),
    at: plus(corner, [(k % order) + 0.5, Math.floor(k / order) + 0.5], pitch),
    size,
    colour: palette.material,
  }));
  const [left, top] = corner;
  return {
    sheets: [rectangleSheet(raster, [left, top + side, left + side, top])],
    marks: [],
    words: size < LEAST_TYPE ? [] : words,
  };
}
