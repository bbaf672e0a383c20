// A periodic cell, its tiling, its stiffness by direction and its tensor, as four tiles beside the design.
import { cornersOf, numberOf, placeOf, product, type Vector } from '../../mesh/grid.ts';
import { levelOf } from '../../geometry/level.ts';
import { FREE } from '../../design/passive.ts';
import type { Field } from '../../mesh/field.ts';
import { plus, times } from '../../mesh/vectors.ts';
import { goalOf } from '../../methods/registry.ts';
import type { UnitCellInset } from '../../views/presentation.ts';
import type { Camera } from '../camera.ts';
import type { Painter } from '../look.ts';
import type { Palette } from '../palette.ts';
import type { Drawing, Raster } from '../picture.ts';
import { crispnessOf, flatRaster, rasterOf, rectangleSheet } from '../raster.ts';
import { CAPTION_HEIGHT } from './layout.ts';
import { bodyOf, type LitBody } from '../space/body.ts';
import { roseTile, tensorTile, type Tile } from './tensor-tiles.ts';

interface InsetLook {
  captions: string[];
  /** The cell and its tiling. Where the cell is the design itself, the tiling alone. */
  samples: (Raster | LitBody)[];
  /** In the inset's units. */
  tensor: number[];
  /** Of a plane cell: its height over its width. */
  aspect: number;
}

function tiled({ shape, data }: Field, repeats: number): Field {
  const own = shape.toReversed();
  const counts = times(own, repeats);
  const source = (cell: number): number =>
    numberOf(
      own,
      placeOf(counts, cell).map((place, axis) => place % own[axis]),
    );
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
  if (!twoPhase) return rasterOf(field, () => palette.material, true, crispnessOf(field.data));
  const solid = { ...field, data: field.data.map(() => 1) };
  return rasterOf(solid, (cell) => (field.data[cell] ? palette.section : palette.wall), false, 0);
}

function insetLookOf(
  inset: UnitCellInset,
  fields: Partial<Record<string, Field<ArrayLike<number>>>>,
  size: Vector,
  palette: Palette,
): InsetLook {
  const [given, tensor] = [fields[inset.cell], fields.tensor];
  const isDesign = inset.cell === 'density';
  const cell = given && { shape: given.shape, data: Float64Array.from(given.data) };
  const views = cell ? [...(isDesign ? [] : [cell]), tiled(cell, size.length === 2 ? 3 : 2)] : [];
  const order = tensor?.shape[0] ?? 1;
  return {
    captions: [...(isDesign ? [] : ['Cell']), 'Tiled', 'By direction', inset.caption],
    samples: views.map((field) => sampleOf(field, inset.twoPhase ?? false, palette)),
    tensor: Array.from(
      tensor?.data ?? [],
      (value, k) => value / (inset.units[k % order] * inset.units[Math.floor(k / order)]),
    ),
    aspect: isDesign ? size[1] / size[0] : 1,
  };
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

function composeInset(look: InsetLook, camera: Camera, palette: Palette): Drawing[] {
  const { corners = [], side = 0 } = camera.inset ?? {};
  const { captions, samples, tensor, aspect } = look;
  const dimensions = camera.basis ? 3 : 2;
  return corners.flatMap((corner, k): Drawing[] => {
    const tile = { corner, side, palette };
    const square = (margin: number): number[] => {
      const [lower, , upper] = cornersOf(2).map((steps) =>
        plus(plus(corner, [-margin, -margin]), steps, side + 2 * margin),
      );
      return [lower[0], upper[1], upper[0], lower[1]];
    };
    const at = plus(corner, [side / 2, -CAPTION_HEIGHT / 2]);
    const size = Math.min(Math.max(12.5, side / 12), (1.9 * (side + 10)) / captions[k].length);
    const card = {
      sheets: [
        rectangleSheet(flatRaster(palette.frame), square(1)),
        rectangleSheet(flatRaster(palette.paper), square(0)),
      ],
      marks: [],
      words: [{ text: captions[k], at, size, colour: palette.muted }],
    };
    if (tensor.length === 0 || samples.length === 0) return [card];
    if (k < samples.length) return [card, sampleTile(samples[k], tile, aspect, camera)];
    return [
      card,
      k === samples.length ? roseTile(tensor, dimensions, tile) : tensorTile(tensor, tile),
    ];
  });
}

const paintUnitCell: Painter = ({ problem, palette }, { fields }) => {
  const { inset } = goalOf(problem);
  if (!inset) return {};
  const look = insetLookOf(inset, fields, problem.domain.size, palette);
  return {
    inset: { count: look.captions.length, draw: (camera) => composeInset(look, camera, palette) },
  };
};

export const layers = { 'unit-cell': paintUnitCell };
