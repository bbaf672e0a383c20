// The design as a shape with sharp edges, for drawings and solids.
import { InputError } from '../../core/errors.ts';
import { chain, figureOf, type Figure } from '../../geometry/contour.ts';
import { isosurfaceOf } from '../../geometry/isosurface.ts';
import { forCutting, type Design, type Level } from '../../geometry/level.ts';
import { figureOnMesh } from '../../geometry/mesh-figure.ts';
import { reliefsOn } from '../../geometry/relief.ts';
import { extrude, joinSurfaces, type Surface } from '../../geometry/surface.ts';
import type { Field } from '../../mesh/field.ts';
import { isSpatial } from '../../mesh/grid.ts';
import {
  cornerCountOf,
  edgesOfCells,
  fluidCells,
  nodesOfCell,
  type MeshFields,
} from '../../mesh/mesh-field.ts';
import { minus, plus } from '../../mesh/vectors.ts';
import { chartOf, isDesign, isMeshDesign, viewsOf, type Problem } from '../../methods/registry.ts';
import type { Rectangle } from '../../picture/camera.ts';
import { designOf, usualLevel } from '../../picture/cut-design.ts';
import { extentOfNodes } from '../../picture/mesh/look.ts';
import { extentOf, mirrorLines, type MirrorLine } from '../../picture/mirror.ts';
import { layersOf } from '../../views/layers.ts';
import { rowsOf } from '../../views/plot.ts';
import { densityOf, type Result } from '../result-file.ts';
import { fieldOf, onMesh } from './fields.ts';
import type { EncodeOptions } from './options.ts';

interface Silhouette {
  figure: Figure;
  extent: Rectangle;
}

function withMirrorImage({ shape, data }: Field, { axis, value }: MirrorLine): Field {
  const length = shape[1 - axis];
  const [rows, columns] = shape.with(1 - axis, 2 * length);
  const doubled = new Float64Array(rows * columns).map((_, cell) => {
    const place = [cell % columns, Math.floor(cell / columns)];
    const fromLine = Math.abs(place[axis] + 0.5 - length) - 0.5;
    place[axis] = value === 0 ? fromLine : length - 1 - fromLine;
    return data[place[1] * shape[1] + place[0]];
  });
  return { shape: [rows, columns], data: doubled };
}

/** A result's density, and the field that is cut: the same, or a finer one of its outline. */
function designsOf(result: Result): [density: Design, drawn: Design] {
  const { problem } = result;
  const density = designOf(problem, densityOf(result));
  const finer =
    !isSpatial(problem.domain) && viewsOf(problem).find(({ outline }) => outline)?.outline;
  return [density, finer ? designOf(problem, fieldOf(result, finer)) : density];
}

/** The level at which a result's shapes are cut unless one is chosen, if they are cut at all. */
export function usualLevelOf(result: Result): number | undefined {
  const { problem } = result;
  if (isDesign(problem)) return usualLevel(problem, ...designsOf(result)).level;
  if (isSpatial(problem.domain)) return 0.5;
  const { walls, wallLevel } = wallsOf(problem);
  return walls && !result.fields.solid?.data.includes(1) ? wallLevel : undefined;
}

function cutOf(result: Result, chosen?: number): { field: Design; level: number } {
  const [density, drawn] = designsOf(result);
  const { level, tooGrey }: Level =
    chosen === undefined ? usualLevel(result.problem, density, drawn) : { level: chosen };
  if (tooGrey) {
    throw new InputError(
      'The design is too evenly grey for an outline that keeps its volume. Let it run further, or choose a level.',
    );
  }
  if (drawn.data.some((value) => value >= level)) return { field: forCutting(drawn, level), level };
  throw new InputError(`No cell has a density of ${level} or more. Choose a lower level.`);
}

function wallsOf(problem: Problem): { walls?: string; wallLevel: number } {
  const layer = viewsOf(problem)
    .flatMap(layersOf)
    .find(({ solidAt }) => solidAt);
  return { walls: layer?.fields[0], wallLevel: layer?.solidAt ?? 0.5 };
}

function figureOfCells(mesh: MeshFields, cells: number[]): Figure {
  const rim = edgesOfCells(mesh, cells).filter(({ outer }) => outer);
  return {
    points: rowsOf(mesh.nodes),
    patches: cells.map((cell) => nodesOfCell(mesh, cell).slice(0, cornerCountOf(mesh))),
    loops: chain(new Map(rim.map(({ from, to }) => [from, to]))),
  };
}

/** A design of walls is its solid cells, or else where its field reaches the level. */
function figureOfWalls(mesh: MeshFields, walls: ArrayLike<number>, level: number): Figure {
  const solid = Array.from(mesh.solid?.data ?? []).flatMap((is, cell) => (is ? [cell] : []));
  const figure = solid.length > 0 ? figureOfCells(mesh, solid) : figureOnMesh(mesh, walls, level);
  if (figure.patches.length > 0) return figure;
  throw new InputError(
    'The design has no solid at that level. Let it run further, or choose a lower level.',
  );
}

/** Without a design of walls, the shape on a mesh is that of its fluid. */
function silhouetteOnMesh(result: Result, level?: number): Silhouette {
  const { problem } = result;
  const { walls, wallLevel } = wallsOf(problem);
  const mesh = onMesh(result, walls ? [walls] : []);
  return {
    figure: walls
      ? figureOfWalls(mesh, mesh[walls].data, level ?? wallLevel)
      : figureOfCells(mesh, fluidCells(mesh)),
    extent: isMeshDesign(problem) ? extentOfNodes(mesh.nodes) : extentOf(problem, false),
  };
}

export function silhouetteOf(result: Result, { mirror = false, level }: EncodeOptions): Silhouette {
  if (!isDesign(result.problem)) return silhouetteOnMesh(result, level);
  const cut = cutOf(result, level);
  const lines = mirror ? mirrorLines(result.problem) : [];
  const extent = extentOf(result.problem, mirror);
  const size = minus(extent[1], extent[0]);
  const figure = figureOf(lines.reduce<Field>(withMirrorImage, cut.field), size, cut.level);
  const chart = chartOf(result.problem);
  const points = figure.points.map(
    (point) => chart?.forward([point[0] / size[0], point[1] / size[1]]) ?? plus(point, extent[0]),
  );
  return { figure: { ...figure, points }, extent };
}

/** A pattern on a curved surface, as a shell of the domain's thickness. */
function patternOf(result: Result, { level = 0.5 }: EncodeOptions): Surface {
  const { nodes, cells, filtered } = onMesh(result, ['filtered']);
  const inside = Array.from(filtered.data, (value) => value - level);
  if (!inside.some((value) => value > 0))
    throw new InputError(
      `The pattern nowhere passes ${level}. Let it run further, or choose a lower level.`,
    );
  const heights = inside.map(() => result.problem.domain.thickness / 2);
  return reliefsOn({ points: nodes.data, triangles: cells.data })(heights, [inside]);
}

/** A plate is its outline, extruded by its thickness. */
export function solidOf(result: Result, options: EncodeOptions): Surface {
  const { domain } = result.problem;
  if (!isSpatial(domain)) return extrude(silhouetteOf(result, options).figure, domain.thickness);
  if (!isDesign(result.problem)) return patternOf(result, options);
  const { field, level } = cutOf(result, options.level);
  return joinSurfaces(isosurfaceOf(field, domain.size, level));
}
