// An STL model as the design space: its inside in 3D, and its outline in 2D.
import { InputError } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { withValue } from '../../core/paths.ts';
import { AXES, cellCount, cellSize, isSpatial, product, type Vector } from '../../mesh/grid.ts';
import { seenAlong } from '../../geometry/rays.ts';
import { areaAlong, type Surface } from '../../geometry/surface.ts';
import { shadowOn, voxelize } from '../../geometry/voxelize.ts';
import { requireDesign, type Problem } from '../../methods/registry.ts';
import { restated } from '../resize.ts';
import { maskCells, withCoverage } from './shape.ts';
import { isFlat, type Model } from './stl.ts';

const list = (numbers: number[], separator: string): string =>
  numbers.map((value) => formatNumber(value)).join(separator);

/** Whether every facet lies either across the axis or along it, as those of an extrusion do. */
function isPrism(surface: Surface, axis: number): boolean {
  let [aslant, total] = [0, 0];
  for (let first = 0; first < surface.triangles.length; first += 3) {
    const [along, ...others] = [0, 1, 2].map((k) => areaAlong(surface, first, (axis + k) % 3));
    aslant += Math.min(Math.abs(along), Math.hypot(...others));
    total += Math.hypot(along, ...others);
  }
  return aslant < 1e-3 * total;
}

/** The axis along which it was extruded, or else that along which it is thinnest; z in a tie. */
function depthAxisOf({ surface, size }: Model): number {
  const axes = [2, 1, 0].sort((a, b) => size[a] - size[b]);
  return axes.find((axis) => isPrism(surface, axis)) ?? axes[0];
}

/** The model with its outline in x and y. */
function laidFlat(model: Model): Model & { remark: string } {
  const depth = depthAxisOf(model);
  const plane = [0, 1, 2].filter((axis) => axis !== depth);
  const directions = [...plane, depth].map((axis) => [0, 0, 0].with(axis, 1));
  const [across, up] = plane.map((axis) => AXES[axis]);
  return {
    surface: seenAlong(model.surface, directions),
    size: plane.map((axis) => model.size[axis]),
    corner: plane.map((axis) => model.corner[axis]),
    remark: `The problem is 2D, so it takes the model’s outline in ${across} and ${up}.`,
  };
}

/** With about as many cells, now square, and with the filter as many cells wide. */
function resized(problem: Problem, size: Vector): Problem {
  const { domain } = problem;
  const side = (product(size) / cellCount(domain)) ** (1 / size.length);
  const cells = size.map((length) => Math.max(1, Math.round(length / side)));
  const fitted = restated(problem, { size, cells });
  if (!('filter' in problem)) return fitted;
  const growth = Math.max(...cellSize(fitted.domain)) / Math.max(...cellSize(domain));
  const radius = Number((growth * problem.filter.radius).toPrecision(3));
  return withValue(fitted, ['filter', 'radius'], radius);
}

/**
 * The problem within a model, on its axes and at its scale. Unless the domain has the model's size
 * already, the grid becomes about as many cubes, and loads and supports keep their relative places.
 */
export function withModel(problem: Problem, model: Model): { problem: Problem; note: string } {
  requireDesign(problem);
  const spatial = isSpatial(problem.domain);
  if (spatial && isFlat(model))
    throw new InputError(
      'The STL model is flat, and the problem 3D. Export a solid body, or use the outline on a 2D problem.',
    );
  const { surface, size, corner, remark } = spatial ? { ...model, remark: '' } : laidFlat(model);
  const fits = size.every((side, axis) => Math.abs(side / problem.domain.size[axis] - 1) < 1e-4);
  const fitted = fits ? problem : resized(problem, size);
  const grid = { size, cells: maskCells(fitted.domain.cells) };
  const shaped = withCoverage(fitted, (spatial ? voxelize : shadowOn)(surface, grid));
  const note = [
    remark,
    `The model is ${list(size, ' × ')}, in ${fitted.domain.cells.join(' × ')} cells.`,
    corner.some((value) => value !== 0) &&
      `Its corner at (${list(corner, ', ')}) is now the origin.`,
    !fits && 'Loads and supports keep their relative places.',
  ];
  return { problem: shaped, note: note.filter(Boolean).join(' ') };
}
