// A 3D design as coloured triangles.
import { clamp } from '../../core/numbers.ts';
import { isosurfaceOf, voxelsOf } from '../../geometry/isosurface.ts';
import { forCutting, type Design } from '../../geometry/level.ts';
import { joinSurfaces, normalsOf, type Surface } from '../../geometry/surface.ts';
import { sampler, type Field } from '../../mesh/field.ts';
import { placeOf, stridesOf, type Vector } from '../../mesh/grid.ts';
import { plus } from '../../mesh/vectors.ts';
import { colourOf, type ColourScale } from '../colour-scale.ts';
import type { Palette } from '../palette.ts';
import type { Colour, Raster } from '../picture.ts';
import { rasterOf } from '../raster.ts';

/** Which part of a design is shown. */
export interface Cut {
  /** The least density. Unset, it is the one that keeps the volume. */
  level?: number;
  /** In 3D, only what lies within this share of the way along an axis. */
  section?: { axis: number; share: number };
}

export interface LitBody extends Surface {
  normals: Float32Array;
  /** Red, green and blue of each point, already darkened where little light reaches. */
  colours: Uint8Array;
  level: number;
  /** Whether a point of the box can be seen from a direction. */
  reveals(point: Vector, towards: Vector): boolean;
}

/** A fluid colours the surface from outside. */
type Colouring = { scale: ColourScale; values: ArrayLike<number>; outside?: boolean };

function cropped({ shape, data, passive }: Design, axis: number, kept: number): Design {
  const counts = shape.toReversed();
  const stride = stridesOf(counts)[axis];
  const remains = (_: number, cell: number): boolean =>
    Math.floor(cell / stride) % counts[axis] < kept;
  return {
    shape: shape.with(2 - axis, kept),
    data: data.filter(remains),
    passive: passive.filter(remains),
  };
}

/** How far out the air is sampled, in twentieths of the box's mean side, and how much each sample darkens. */
const OCCLUSION = [
  [0.7, 0.2],
  [1.6, 0.2],
  [3.2, 0.15],
];

/** Values count by the cube of their density, so that the void's do not bleed into the surface. */
function surfaceInk(
  density: Field,
  size: Vector,
  { scale, values, outside }: Colouring,
): (x: number, y: number, z: number) => Colour {
  const weights = density.data.map((value) => (outside ? 1 : value ** 3 + 1e-12));
  const [sum, weight] = [weights.map((each, cell) => each * values[cell]), weights].map((data) =>
    sampler({ shape: density.shape, data }, size),
  );
  return (x, y, z) => colourOf(scale, sum(x, y, z) / weight(x, y, z));
}

export function bodyOf(
  density: Design,
  size: Vector,
  palette: Palette,
  voxels: boolean,
  { level, section }: Cut & { level: number },
  colouring?: Colouring,
): LitBody {
  const { axis, share } = section ?? { axis: 0, share: 1 };
  const count = density.shape[2 - axis];
  const kept = clamp(Math.round(share * count), 1, count);
  const shown = kept < count ? cropped(density, axis, kept) : density;
  const extent = size.with(axis, (size[axis] * kept) / count);

  const blocks = voxels ? voxelsOf(shown, extent, level) : undefined;
  const parts = blocks ? [blocks] : isosurfaceOf(forCutting(shown, level), extent, level);
  const surface = joinSurfaces(parts);
  const normals = normalsOf(surface);
  const { points } = surface;
  const [solidAt, inkAt] = [
    sampler(shown, extent),
    colouring && surfaceInk(density, size, colouring),
  ];
  const reach = Math.cbrt(size[0] * size[1] * size[2]) / 20;
  // The cells at the skin are half empty, so its colour is that of those just under it.
  const sink = size.map(
    (side, k) => ((colouring?.outside ? -1 : 0.6) * side) / density.shape[2 - k],
  );
  const colours = new Uint8Array(points.length);

  for (let k = 0; k < points.length; k += 3) {
    const onSection =
      kept < count && normals[k + axis] > 0.999 && points[k + axis] > 0.9999 * extent[axis];
    const under = (axis: number): number => points[k + axis] - sink[axis] * normals[k + axis];
    const ink =
      inkAt?.(under(0), under(1), under(2)) ?? (onSection ? palette.section : palette.body);
    const pallor = blocks ? 1 - shown.data[blocks.cells[k / 3]] : 0;
    let light = 1;
    for (const [distance, darkness] of OCCLUSION) {
      const step = distance * reach;
      const x = points[k] + step * normals[k];
      const y = points[k + 1] + step * normals[k + 1];
      const z = points[k + 2] + step * normals[k + 2];
      const inside = x > 0 && y > 0 && z > 0 && x < extent[0] && y < extent[1] && z < extent[2];
      if (inside) light -= darkness * Math.min(1, solidAt(x, y, z) / (2 * level));
    }
    for (let channel = 0; channel < 3; channel++)
      colours[k + channel] =
        light * (ink[channel] + pallor * (palette.paper[channel] - ink[channel]));
  }

  function reveals(point: Vector, towards: Vector): boolean {
    if (point[axis] > extent[axis] * (1 + 1e-6)) return false;
    const step = Math.min(...size.map((side, k) => side / density.shape[2 - k]));
    for (let far = 2 * step; ; far += step / 2) {
      const [x, y, z] = plus(point, towards, far);
      if ([x, y, z].some((value, k) => value < -step / 100 || value > extent[k] + step / 100))
        return true;
      if (solidAt(x, y, z) > level) return false;
    }
  }
  return { ...surface, normals, colours, level, reveals };
}

/** What the design shades of the floor, under an overcast sky: x across, and z up the raster. */
export function floorShadow({ shape, data }: Field, level: number, { shadow }: Palette): Raster {
  const [layers, rows, columns] = shape;
  const darkness = new Float64Array(layers * columns);
  data.forEach((value, cell) => {
    if (value < level) return;
    const [x, y, z] = placeOf([columns, rows, layers], cell);
    darkness[z * columns + x] = Math.max(darkness[z * columns + x], 0.26 - (0.17 * y) / rows);
  });
  return rasterOf({ shape: [layers, columns], data: darkness }, () => shadow, 0);
}
