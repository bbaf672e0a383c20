// A periodic cell, its tiling, its stiffness by direction and its tensor, as four tiles beside the design.
import { FREE } from '../../design/passive.ts';
import { levelOf } from '../../geometry/level.ts';
import type { Field } from '../../mesh/field.ts';
import { numberOf, placeOf, product } from '../../mesh/grid.ts';
import { plus, times } from '../../mesh/vectors.ts';
import { goalOf } from '../../methods/registry.ts';
import type { Camera } from '../camera.ts';
import type { Painter } from '../look.ts';
import type { Palette } from '../palette.ts';
import type { Drawing, Raster } from '../picture.ts';
import { crispnessOf, flatRaster, rasterOf, rectangleSheet } from '../raster.ts';
import { bodyOf, type LitBody } from '../space/body.ts';
import { CAPTION_HEIGHT } from './layout.ts';
import { roseTile, tensorTile, type Tile } from './tensor-tiles.ts';

function tiled({ shape, data }: Field, repeats: number): Field {
  const own = shape.toReversed();
  const counts = times(own, repeats);
  const wrap = (place: number, axis: number): number => place % own[axis];
  const source = (cell: number): number => numberOf(own, placeOf(counts, cell).map(wrap));
  return {
    shape: counts.toReversed(),
    data: new Float64Array(product(counts)).map((_, cell) => data[source(cell)]),
  };
}

function sampleOf(field: Field, twoPhase: boolean, palette: Palette): Raster | LitBody {
  if (field.shape.length === 3) {
    const design = { ...field, passive: new Int8Array(field.data.length).fill(FREE) };
    return bodyOf(design, [1, 1, 1], palette, false, levelOf(design, [1, 1, 1]));
  }
  if (!twoPhase) return rasterOf(field, () => palette.material, crispnessOf(field.data));
  const solid = { ...field, data: field.data.map(() => 1) };
  return rasterOf(solid, (cell) => (field.data[cell] ? palette.section : palette.wall));
}

function sampleTile(
  sample: Raster | LitBody,
  { corner, side }: Tile,
  aspect: number,
  { basis = [] }: Camera,
): Drawing {
  const centre = plus(corner, [side / 2, side / 2]);
  if ('texels' in sample) {
    const [x, y] = times([Math.min(1, 1 / aspect), Math.min(1, aspect)], side / 2);
    const box = [centre[0] - x, centre[1] + y, centre[0] + x, centre[1] - y];
    return { sheets: [rectangleSheet(sample, box)], marks: [] };
  }
  // From any side, a unit cube fits in its diagonal.
  const scale = side / Math.sqrt(3);
  const [right, up] = basis.map((direction) => (direction[0] + direction[1] + direction[2]) / 2);
  const camera = { scale, basis, origin: plus(centre, [-right, up], scale) };
  return { sheets: [], solids: [{ ...sample, camera, depth: 2 }], marks: [] };
}

const paintUnitCell: Painter = ({ problem, palette }, { fields }) => {
  const { inset } = goalOf(problem);
  if (!inset) return {};
  const { size } = problem.domain;
  const { [inset.cell]: given, tensor: table } = fields;
  // Where the cell is the design itself, its tiling alone is shown.
  const isDesign = inset.cell === 'density';
  const captions = [...(isDesign ? [] : ['Cell']), 'Tiled', 'By direction', inset.caption];
  const cell = given && { shape: given.shape, data: Float64Array.from(given.data) };
  const views = cell ? [...(isDesign ? [] : [cell]), tiled(cell, size.length === 2 ? 3 : 2)] : [];
  const samples = views.map((field) => sampleOf(field, inset.twoPhase ?? false, palette));
  const order = table?.shape[0] ?? 1;
  const tensor = Array.from(
    table?.data ?? [],
    (value, k) => value / (inset.units[k % order] * inset.units[Math.floor(k / order)]),
  );
  const aspect = isDesign ? size[1] / size[0] : 1;

  function draw(camera: Camera): Drawing[] {
    const { corners = [], side = 0 } = camera.inset ?? {};
    return corners.flatMap((corner, k): Drawing[] => {
      const tile = { corner, side, palette };
      const [x, y] = corner;
      const square = (rim: number): number[] => [x - rim, y + side + rim, x + side + rim, y - rim];
      const at = plus(corner, [side / 2, -CAPTION_HEIGHT / 2]);
      const type = Math.min(Math.max(12.5, side / 12), (1.9 * (side + 10)) / captions[k].length);
      const card = {
        sheets: [
          rectangleSheet(flatRaster(palette.frame), square(1)),
          rectangleSheet(flatRaster(palette.paper), square(0)),
        ],
        marks: [],
        words: [{ text: captions[k], at, size: type, colour: palette.muted }],
      };
      if (tensor.length === 0 || samples.length === 0) return [card];
      if (k < samples.length) return [card, sampleTile(samples[k], tile, aspect, camera)];
      return [
        card,
        k === samples.length ? roseTile(tensor, size.length, tile) : tensorTile(tensor, tile),
      ];
    });
  }
  return { inset: { count: captions.length, draw } };
};

export const layers = { 'unit-cell': paintUnitCell };
