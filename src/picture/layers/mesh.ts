import type { Vector } from '../../mesh/grid.ts';
import { FACETS, fluidCells, isOnNodes, nodeAt, type CellEdge } from '../../mesh/mesh-field.ts';
import { distance, minus } from '../../mesh/vectors.ts';
import { isDesign, isMeshDesign } from '../../methods/registry.ts';
import type { MeshLayer, MeshStyle } from '../../views/layers.ts';
import { toPicture, type Camera } from '../camera.ts';
import type { Draw, Given, Look, Painted } from '../look.ts';
import { polyline, ring, stroke } from '../marks.ts';
import { reachOf } from '../mirror.ts';
import type { Colour, Drawing, Mark, Raster, Sheet } from '../picture.ts';
import { flatRaster, rectangleSheet } from '../raster.ts';
import { electrodeMarks } from '../mesh/electrodes.ts';
import { meshLookOf, type MeshLook, type Patchwork } from '../mesh/look.ts';
import { tracersOn } from '../mesh/tracers.ts';
import { cellAt, outlineRaster } from './design.ts';

/** The ramps are light in both themes, so what is drawn over them is dark in both. */
const INK: Colour = [38, 50, 72];
const SPECK: Colour = [255, 255, 255];

/** A line's points closer than this many pixels add nothing to it. */
const DETAIL = 4;

export function sheetOf(patchwork: Patchwork, raster: Raster, { scale, origin }: Camera): Sheet {
  const points = patchwork.points.map(
    (value, k) => origin[k % 2] + (k % 2 ? -scale : scale) * value,
  );
  return { raster, cells: [1, 1], facets: patchwork, points, opacity: 1 };
}

/** A signed ramp has zero in its middle, about which an oscillation swings. */
function colouredAt({ coloured, later }: MeshLook, phase = 0): Patchwork {
  if (!later) return coloured;
  const [cos, sin] = [Math.cos(2 * Math.PI * phase), Math.sin(2 * Math.PI * phase)];
  const places = coloured.places.map((now, k) => 0.5 + (now - 0.5) * cos + (later[k] - 0.5) * sin);
  return { ...coloured, places };
}

function thinned(points: Vector[]): Vector[] {
  let kept = points[0];
  return points.filter((point, k) => {
    if (k > 0 && k < points.length - 1 && distance(point, kept) < DETAIL) return false;
    kept = point;
    return true;
  });
}

/** `size` is that of the scene, in the domain's units. */
function composeMesh(
  look: MeshLook,
  style: MeshStyle,
  { camera, zoom, phase, easel: { place, palette } }: Parameters<Draw>[1],
  size: number,
): Drawing {
  const strokes = (edges: CellEdge[], width: number, colour: Colour): Mark[] =>
    edges.map(({ from, to }) =>
      stroke(place(nodeAt(look.mesh, from)), place(nodeAt(look.mesh, to)), width, colour),
    );
  // A still picture has no phase, and no use for them.
  const specks = style.tracers && phase !== undefined ? tracersOn(look.lines, size, phase) : [];
  return {
    sheets: [
      sheetOf(colouredAt(look, phase), look.ramp, camera),
      ...(look.solid ? [sheetOf(look.solid, flatRaster(palette.wall), camera)] : []),
    ],
    marks: [
      ...strokes(look.edges, 0.3, INK),
      ...look.lines.flatMap(({ points }) => polyline(thinned(points.map(place)), 0.55, INK)),
      ...strokes(look.openings, 1, palette.frame),
      ...strokes(look.walls, 2.5 * zoom, palette.wall),
      ...(look.electrodes ? electrodeMarks(look.electrodes, place, palette, zoom) : []),
      ...specks.flatMap((speck) => ring(place(speck), 2.9 * zoom, 0.9 * zoom, INK, SPECK)),
    ],
  };
}

/** The coloured field at a point of its mesh: linear within a facet, as it is drawn. */
function valueOnMesh({ mesh, field }: MeshLook, point: Vector): number | undefined {
  const [count, facets] = [mesh.cells.shape[1], FACETS[mesh.cells.shape[1]]];
  const { data } = mesh.nodes;
  const side = (a: number, b: number): number =>
    (data[2 * a] - point[0]) * (data[2 * b + 1] - point[1]) -
    (data[2 * b] - point[0]) * (data[2 * a + 1] - point[1]);
  for (const cell of fluidCells(mesh)) {
    for (let k = 0; k < facets.length; k += 3) {
      const a = mesh.cells.data[count * cell + facets[k]];
      const b = mesh.cells.data[count * cell + facets[k + 1]];
      const c = mesh.cells.data[count * cell + facets[k + 2]];
      if (side(b, c) < 0 || side(c, a) < 0 || side(a, b) < 0) continue;
      if (!isOnNodes(mesh, field)) return field.data[cell];
      const sum =
        side(b, c) * field.data[a] + side(c, a) * field.data[b] + side(a, b) * field.data[c];
      return sum / (side(b, c) + side(c, a) + side(a, b));
    }
  }
  return undefined;
}

/** A field on its mesh, under any design's walls. */
function paintMesh(look: Look, given: Given, style: MeshLayer): Painted {
  const { problem, view, palette, density } = look;
  const { fields, beside } = given;
  const mesh = view.colour && meshLookOf(fields, view.colour, style, beside?.colour?.scale);
  const wall = (cell: number): Colour =>
    density.passive[cell] === 1 ? palette.passiveWall : palette.wall;
  const [ground, material] = [
    flatRaster(palette.paper),
    isDesign(problem) ? outlineRaster(look, given, density, wall) : undefined,
  ];
  // Such a design may change its own size.
  const reach = isMeshDesign(problem) ? (beside?.reach ?? mesh?.extent) : undefined;
  const [lower, upper] = reachOf(problem, false, reach);
  const size = Math.max(...minus(upper, lower));
  return {
    reach,
    colour: mesh && { scale: mesh.scale, values: mesh.field.data },
    probe: (point) => ({
      density: material && density.data[cellAt(look, point)],
      value: mesh && valueOnMesh(mesh, point),
    }),
    draw(below, pose) {
      const { sheets = [], marks = [] } = mesh ? composeMesh(mesh, style, pose, size) : {};
      const box = [...pose.camera.origin, ...toPicture(pose.camera, problem.domain.size)];
      below.sheets = material
        ? [rectangleSheet(ground, box), ...sheets, rectangleSheet(material, box)]
        : sheets;
      below.marks = marks;
    },
  };
}

export const layers = { mesh: paintMesh };
