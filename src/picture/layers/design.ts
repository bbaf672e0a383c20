// The density on a grid, in the view's colours and motion.
import { boxChart } from '../../geometry/chart.ts';
import { forCutting, type Design } from '../../geometry/level.ts';
import { isSpatial, type Vector } from '../../mesh/grid.ts';
import { selectCells } from '../../mesh/regions.ts';
import { distance } from '../../mesh/vectors.ts';
import { toPicture } from '../camera.ts';
import { colourOf, colourScale, onCells, washScale } from '../colour-scale.ts';
import { designOf, usualLevel } from '../cut-design.ts';
import { Deformation, TrueDeformation } from '../deformation.ts';
import type { Draw, Given, Look, Painted } from '../look.ts';
import { bentLattice, gridLines } from '../patch.ts';
import type { Colour, Raster, Sheet } from '../picture.ts';
import { crispnessOf, flatRaster, rasterOf, rectangleSheet } from '../raster.ts';

export function motionOf(
  { problem, view, density, chart }: Look,
  { fields, beside }: Given,
): Painted {
  const { size } = problem.domain;
  const [end, path] = [view.displacement, view.path].map((name) => fields[name ?? '']);
  if (!end) return {};
  if (!view.trueScale) {
    const { magnification } = beside?.deformation ?? {};
    const deformation = new Deformation(end, density.data, size, magnification, chart);
    return { deformation, movement: deformation };
  }
  const deformation = new TrueDeformation(end, density.data, size, chart, path);
  return { deformation, movement: deformation, reach: beside?.reach ?? deformation.reach };
}

export function colouringOf(
  { problem, view, palette, density }: Look,
  { fields, beside }: Given,
): Look['colour'] {
  const field = view.colour && fields[view.colour.field];
  if (!view.colour || !field) return undefined;
  const values = onCells(field, density.shape);
  const spatial = isSpatial(problem.domain);
  const [dry, wet] = spatial ? [palette.dryBody, palette.wetBody] : [palette.paper, palette.water];
  const colouring = spatial ? { ...view.colour, onMaterial: true } : view.colour;
  const scale =
    beside?.colour?.scale ??
    (colouring.ramp === 'water'
      ? washScale(values, dry, wet)
      : colourScale(values, colouring, density.data));
  return { values, scale };
}

/** A design that is still too grey for an outline is cut only if the user has chosen a level. */
export function outlineRaster(
  { problem, density }: Look,
  { cut }: Given,
  drawn: Design,
  ink: (cell: number) => Colour,
): Raster {
  const crispness = cut.level === undefined ? crispnessOf(density.data) : 1;
  const level = cut.level ?? (crispness > 0 ? usualLevel(problem, density, drawn).level : 0.5);
  return { ...rasterOf(forCutting(drawn, level), ink, crispness), level };
}

/** The cell that holds a point, or −1. */
export function cellAt({ problem, density, chart }: Look, point: Vector): number {
  const { size } = problem.domain;
  if (point.some((value, axis) => value < 0 || value > size[axis])) return -1;
  const shares = (chart ?? boxChart(size)).inverse(point);
  if (chart && distance(chart.forward(shares), point) > 1e-9 * size[0]) return -1;
  const grid = { size: size.map(() => 1), cells: density.shape.toReversed() };
  return selectCells(grid, { point: shares })[0];
}

/** Its last sheet is the material. Under a motion, the one before shows it faintly at rest. */
export function paintDesign(look: Look, given: Given): Painted {
  const { problem, view, palette, density, chart } = look;
  const colour = colouringOf(look, given);
  const coloured =
    colour && ((cell: number): Colour => colourOf(colour.scale, colour.values[cell]));
  const [groundInk, materialInk] = view.colour?.onMaterial
    ? [undefined, coloured]
    : [coloured, undefined];
  const finer = given.fields[view.outline ?? ''];
  const drawn = finer ? designOf(problem, finer) : density;
  const ink =
    materialInk ??
    ((cell: number): Colour =>
      drawn.passive[cell] === 1 ? palette.passiveSolid : palette.material);
  const material = view.grey ? rasterOf(drawn, ink) : outlineRaster(look, given, drawn, ink);

  // Passive void leaves holes in the ground. Fluid fills it as it does any other void.
  const wash = view.colour?.ramp === 'water';
  const holed = density.passive.includes(0) && !wash;
  const room = {
    shape: density.shape,
    data: density.passive.map((state) => (holed ? Math.abs(state) : 1)),
  };
  const ground =
    groundInk || holed
      ? rasterOf(room, groundInk ?? (() => palette.paper), view.grey ? undefined : 1)
      : flatRaster(palette.paper);
  const backing = holed && flatRaster(palette.passiveVoid);

  const draw: Draw = ({ sheets, marks }, pose, { deformation }) => {
    const { camera } = pose;
    const box = [...camera.origin, ...toPicture(camera, problem.domain.size)];
    const bent = chart && bentLattice(chart, camera);
    const flat = (raster: Raster, opacity = 1): Sheet => ({
      ...rectangleSheet(raster, box, opacity),
      ...bent,
    });
    if (backing) sheets.push(flat(backing));
    sheets.push(flat(ground), flat(material, deformation || (groundInk && !wash) ? 0.12 : 1));
    if (deformation) sheets.push(deformation.sheet(material, pose));
    // A curved shape has a rim of its own.
    else if (chart) marks.push(...gridLines(chart, [1, 1], camera, 1, palette.frame));
  };
  function probe(point: Vector): { density?: number; value?: number } {
    const cell = cellAt(look, point);
    return { density: density.data[cell], value: colour?.values[cell] };
  }
  return { ...motionOf(look, given), framed: !chart, material, colour, draw, probe };
}
