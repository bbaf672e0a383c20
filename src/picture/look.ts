import type { Chart } from '../geometry/chart.ts';
import type { Field } from '../mesh/field.ts';
import { isSpatial, type Vector } from '../mesh/grid.ts';
import { forCutting, type Design } from '../geometry/level.ts';
import { chartOf, goalOf, isMeshDesign, type Problem } from '../methods/registry.ts';
import type { Colouring, View } from '../views/presentation.ts';
import type { Rectangle } from './camera.ts';
import { colourOf, colourScale, onCells, washScale, type ColourScale } from './colour-scale.ts';
import { designOf, usualLevel } from './cut-design.ts';
import { Deformation, type Movement } from './deformation.ts';
import { forceArrows, type ForceArrow } from './layers/forces.ts';
import { ghostOf, type Ghost } from './layers/linear-overlay.ts';
import { meshLookOf, type MeshLook } from './mesh/look.ts';
import { polygonLookOf, type PolygonLook } from '../methods/polygonal/page/painters.ts';
import type { Palette } from './palette.ts';
import type { Colour, Raster } from './picture.ts';
import { crispnessOf, flatRaster, rasterOf } from './raster.ts';
import { shelfLookOf, type ShelfLook } from './inset/unit-cell.ts';
import { bodyOf, floorShadow, type Body, type Cut } from './space/body.ts';
import { patternLookOf } from '../methods/manifold/page/painters.ts';
import { tiledReach } from '../methods/microstructure/page/painters.ts';
import { TrueDeformation } from './true-deformation.ts';

export type Fields = Partial<Record<string, Field<ArrayLike<number>>>>;

/** A design in one view: all the work of drawing it that does not depend on the camera. */
export interface Look {
  problem: Problem;
  view: View;
  palette: Palette;
  density: Field;
  /** The paper or a field in colour, and the material that lies over it. */
  ground: Raster;
  /** What shows through the holes that passive void leaves in the ground. */
  backing?: Raster;
  material: Raster;
  colour?: { scale: ColourScale; values: ArrayLike<number> };
  /** If the grid is bent. */
  chart?: Chart;
  deformation?: Deformation;
  ghost?: Ghost;
  /** What a motion at true scale or a tiling needs of the picture. */
  reach?: Rectangle;
  /** That deformation, or one of polygons. */
  movement?: Movement;
  polygons?: PolygonLook;
  curves?: Field<ArrayLike<number>>;
  net?: Field<ArrayLike<number>>;
  tensor?: Field<ArrayLike<number>>;
  arrows?: ForceArrow[];
  shelf?: ShelfLook;
  /** In a view of a field on the frame's own mesh. */
  mesh?: MeshLook;
  /** In 3D. The ground is then its floor, and the material its shadow there. */
  body?: Body;
}

function motionOf(
  fields: Fields,
  view: View,
  { data }: Field,
  size: Vector,
  chart?: Chart,
  beside?: Look,
): Pick<Look, 'deformation' | 'movement' | 'reach'> {
  const [end, path] = [view.displacement, view.path].map((name) => fields[name ?? '']);
  if (!end) return {};
  if (!view.trueScale) {
    const deformation = new Deformation(end, data, size, beside?.deformation?.magnification, chart);
    return { deformation, movement: deformation };
  }
  const deformation = new TrueDeformation(end, data, size, chart, path);
  return { deformation, movement: deformation, reach: beside?.reach ?? deformation.reach };
}

/** A design that is still too grey for an outline is cut only if the user has chosen a level. */
function outlineRaster(
  problem: Problem,
  density: Design,
  drawn: Design,
  ink: (cell: number) => Colour,
  cut: Cut,
): Raster {
  const crispness = cut.level === undefined ? crispnessOf(density.data) : 1;
  const level = cut.level ?? (crispness > 0 ? usualLevel(problem, density, drawn).level : 0.5);
  return { ...rasterOf(forCutting(drawn, level), ink, true, crispness), level };
}

/** Fields that have not arrived yet are left out. Beside another look, it takes over that one's scales. */
export function lookOf(
  problem: Problem,
  given: Fields,
  view: View,
  palette: Palette,
  beside?: Look,
  cut: Cut = {},
): Look {
  const { size } = problem.domain;
  const spatial = isSpatial(problem.domain);
  const fields = given.density?.shape.length === size.length ? given : {};
  const density = designOf(problem, fields[view.material ?? ''] ?? fields.density);
  const kept = density.passive;
  const chart = chartOf(problem);
  if (view.mesh?.surface) {
    const { surface } = view.mesh;
    const { body, radius, colour } = patternLookOf(
      given,
      view,
      surface,
      palette,
      cut,
      beside?.colour?.scale,
    );
    const [ground, material] = [flatRaster(palette.paper), flatRaster(palette.material)];
    const reach: Rectangle = [
      [-radius, -radius],
      [radius, radius],
    ];
    return { problem, view, palette, density, ground, material, body, colour, reach };
  }
  if (view.mesh?.fractions) {
    const polygons = polygonLookOf(given, view, palette, size, beside?.polygons);
    const [ground, material] = [flatRaster(palette.paper), flatRaster(palette.material)];
    const { colour, movement } = polygons ?? {};
    return { problem, view, palette, density, ground, material, polygons, colour, movement };
  }
  if (view.mesh && view.colour) {
    const style = { ...view.mesh, wallLevel: cut.level ?? view.mesh.wallLevel };
    const mesh = meshLookOf(given, view.colour, style, beside?.colour?.scale);
    const wall = (cell: number): Colour => (kept[cell] === 1 ? palette.passiveWall : palette.wall);
    return {
      ...{ problem, view, palette, density, mesh },
      // Such a design may change its own size.
      reach: isMeshDesign(problem) ? (beside?.reach ?? mesh?.extent) : undefined,
      colour: mesh && { scale: mesh.scale, values: mesh.field.data },
      ground: flatRaster(palette.paper),
      material: outlineRaster(problem, density, density, wall, cut),
    };
  }
  const smooth = !view.grey;
  const field = view.colour && fields[view.colour.field];
  const values = field && onCells(field, density.shape);
  const wash = view.colour?.ramp === 'water';
  const scaleOf = (shown: ArrayLike<number>, colouring: Colouring): ColourScale =>
    wash
      ? washScale(
          shown,
          spatial ? palette.dryBody : palette.paper,
          spatial ? palette.wetBody : palette.water,
        )
      : colourScale(shown, spatial ? { ...colouring, onMaterial: true } : colouring, density.data);
  const colour = values &&
    view.colour && { values, scale: beside?.colour?.scale ?? scaleOf(values, view.colour) };
  const forces = fields[view.forces ?? ''];
  const arrows = forces && forceArrows(forces, size);
  const { shelf } = goalOf(problem);
  const common = {
    problem,
    view,
    palette,
    density,
    colour,
    chart,
    ...motionOf(fields, view, density, size, chart, beside),
    ...(view.tiled && { reach: tiledReach(size) }),
    arrows,
    shelf: shelf && shelfLookOf(shelf, fields, size, palette),
  };
  if (spatial) {
    const level = cut.level ?? usualLevel(problem, density).level;
    const body = bodyOf(
      density,
      size,
      palette,
      !smooth,
      { ...cut, level },
      colour && { ...colour, outside: wash },
    );
    return {
      ...common,
      body,
      ground: flatRaster(palette.paper),
      material: floorShadow(density, body.level, palette),
    };
  }

  const coloured =
    colour && ((cell: number): Colour => colourOf(colour.scale, colour.values[cell]));
  const finer = fields[view.outline ?? ''];
  const drawn = finer ? designOf(problem, finer) : density;
  const plain = (cell: number): Colour =>
    drawn.passive[cell] === 1 ? palette.passiveSolid : palette.material;
  const [groundInk, materialInk] = view.colour?.onMaterial
    ? [undefined, coloured]
    : [coloured, undefined];

  const paper = (): Colour => palette.paper;
  const crispness = crispnessOf(density.data);
  const linear = common.deformation && fields[view.ghost ?? ''];
  // Fluid fills passive void as it does any other.
  const holed = kept.includes(0) && !wash;
  const room = { shape: density.shape, data: kept.map((state) => (holed ? Math.abs(state) : 1)) };
  return {
    ...common,
    ground:
      groundInk || holed
        ? rasterOf(room, groundInk ?? paper, smooth, 1)
        : flatRaster(palette.paper),
    backing: holed ? flatRaster(palette.passiveVoid) : undefined,
    material: smooth
      ? outlineRaster(problem, density, drawn, materialInk ?? plain, cut)
      : rasterOf(drawn, materialInk ?? plain, false, 0),
    ghost: linear && ghostOf(linear, density, size, palette.load, crispness, chart),
    curves: fields[view.curves?.field ?? ''],
    net: fields[view.net ?? ''],
    tensor: fields[view.tensor ?? ''],
  };
}
