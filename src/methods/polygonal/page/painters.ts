// A design of several materials on polygons, each of one colour.
import { clamp, roundToDigits, sumOf } from '../../../core/numbers.ts';
import type { Field } from '../../../mesh/field.ts';
import type { Vector } from '../../../mesh/grid.ts';
import { nodesOfCell } from '../../../mesh/mesh-field.ts';
import { centreOf } from '../../../mesh/mesh.ts';
import { rimOf } from '../../../mesh/polygon-mesh.ts';
import { polygonContains } from '../../../mesh/regions.ts';
import { distance, plus } from '../../../mesh/vectors.ts';
import { toPicture } from '../../../picture/camera.ts';
import { colourOf, colourScale } from '../../../picture/colour-scale.ts';
import { AMPLITUDE, type Movement } from '../../../picture/deformation.ts';
import type { Draw, Given, Key, Look, Painted } from '../../../picture/look.ts';
import { stroke } from '../../../picture/marks.ts';
import type { Colour, Facets, Raster, Sheet } from '../../../picture/picture.ts';
import { flatRaster, rasterOf } from '../../../picture/raster.ts';
import { rowsOf } from '../../../views/plot.ts';

type Values = Field<ArrayLike<number>>;

/** From the stiffest to the softest. They differ in lightness too, and stand out in both themes. */
const MATERIALS: Colour[] = [
  [44, 98, 190],
  [238, 160, 42],
  [120, 204, 176],
];

/** The raster has a texel for each polygon, in rows of this many. */
const ROW = 256;

/** Each polygon is drawn this much smaller when its edges are shown. */
const SEAM = 0.07;

interface Polygons {
  points: Vector[];
  cells: number[][];
  /** The solid's share of each. */
  solid: number[];
}

function mix(colours: Colour[], shares: number[]): Colour {
  const [red, green, blue] = [0, 1, 2].map((channel) =>
    colours.reduce((sum, colour, k) => sum + shares[k] * colour[channel], 0),
  );
  return [red, green, blue];
}

function fans(cells: number[][], rows: number): Facets {
  const [triangles, places]: number[][] = [[], []];
  cells.forEach((corners, cell) => {
    const first = places.length / 2;
    for (let k = 0; k < corners.length; k++)
      places.push(((cell % ROW) + 0.5) / ROW, (Math.floor(cell / ROW) + 0.5) / rows);
    for (let k = 2; k < corners.length; k++) triangles.push(first, first + k - 1, first + k);
  });
  return { triangles: Uint32Array.from(triangles), places: Float32Array.from(places) };
}

function movementOf(
  { points, cells, solid }: Polygons,
  { shape, data }: Values,
  size: Vector,
  given?: number,
): { movement: Movement; shiftOf(node: number, loadCase: number): Vector } {
  const caseCount = shape[1] / 2;
  const displacementOf = (node: number, loadCase: number): Vector =>
    [0, 1].map((axis) => data[shape[1] * node + 2 * loadCase + axis]);
  // Void may fly anywhere, and must not set the scale.
  const densest = solid.reduce((most, share) => Math.max(most, share));
  let largest = 0;
  for (const [node] of cells.filter((_, cell) => solid[cell] >= densest / 2))
    for (let k = 0; k < shape[1]; k++)
      largest = Math.max(largest, Math.abs(data[shape[1] * node + k]));
  const reach = AMPLITUDE * Math.hypot(...size);
  const magnification = given ?? roundToDigits(reach / (largest || 1), 2);
  const shiftOf = (node: number, loadCase: number): Vector =>
    displacementOf(node, loadCase).map((part) =>
      clamp(magnification * part, -1.5 * reach, 1.5 * reach),
    );
  const nearest = (point: Vector): number =>
    points.reduce(
      (best, other, node) => (distance(other, point) < distance(points[best], point) ? node : best),
      0,
    );
  return {
    shiftOf,
    movement: {
      caseCount,
      magnification,
      at: (point, loadCase) => displacementOf(nearest(point), loadCase),
      move: (point, loadCase, swing) => plus(point, shiftOf(nearest(point), loadCase), swing),
    },
  };
}

function keyOf(materialCount: number): Key {
  const colours = MATERIALS.slice(0, materialCount).flatMap((ink) => Array<Colour>(48).fill(ink));
  return { title: 'Materials', ramp: { colours, ends: ['stiffest', 'softest'] } };
}

/** A view with no colour, shade or motion of its own shows the materials, and the seams between the polygons. */
function paintPolygons({ problem, view, palette }: Look, { fields, beside }: Given): Painted {
  const { nodes, cells: table, fractions } = fields;
  const seams = !view.colour && !view.grey && !view.displacement;
  const key = seams ? keyOf(fractions?.shape[1] ?? MATERIALS.length) : undefined;
  if (!nodes || !table || !fractions) return { key };
  const mesh = { nodes, cells: table };
  const [count, materialCount] = fractions.shape;
  const points = rowsOf(nodes);
  const cells = Array.from({ length: count }, (_, cell) => nodesOfCell(mesh, cell));
  const shares = rowsOf(fractions);
  const solid = shares.map(sumOf);

  const values = fields[view.colour?.field ?? '']?.data;
  const colour = values &&
    view.colour && {
      values,
      scale: beside?.colour?.scale ?? colourScale(values, view.colour, solid),
    };
  function inkOf(cell: number): Colour {
    if (cell >= count) return palette.paper;
    const plain = colour
      ? colourOf(colour.scale, colour.values[cell])
      : view.grey && palette.material;
    const [inks, parts] = plain
      ? [[plain], [solid[cell]]]
      : [MATERIALS.slice(0, materialCount), shares[cell]];
    return mix([...inks, palette.paper], [...parts, 1 - solid[cell]]);
  }
  const rows = Math.ceil(count / ROW);
  const displacement = fields[view.displacement ?? ''];
  const { magnification } = beside?.movement ?? {};
  const { movement, shiftOf } = displacement
    ? movementOf({ points, cells, solid }, displacement, problem.domain.size, magnification)
    : {};
  const raster = rasterOf(
    { shape: [rows, ROW], data: new Float64Array(rows * ROW).fill(1) },
    inkOf,
  );
  const [facets, rim] = [fans(cells, rows), rimOf(cells)];

  function probe(point: Vector): { density?: number; value?: number } {
    const cornerAt = (node: number): Vector => points[node];
    const cell = cells.findIndex((nodes) => polygonContains(nodes.map(cornerAt), point, 0));
    return { density: solid[cell], value: values?.[cell] };
  }

  const draw: Draw = ({ sheets, marks }, { camera, loadCase, swing }) => {
    const places = points.map((point, node) =>
      toPicture(camera, shiftOf ? plus(point, shiftOf(node, loadCase), swing) : point),
    );
    const sheetOf = (own: Raster, shrink: number): Sheet => {
      const corners = new Float32Array(facets.places.length);
      let at = 0;
      for (const nodes of cells) {
        const middle = centreOf(nodes.map((node) => places[node]));
        for (const node of nodes)
          for (let axis = 0; axis < 2; axis++)
            corners[at++] = places[node][axis] + shrink * (middle[axis] - places[node][axis]);
      }
      return { raster: own, cells: [1, 1], facets, points: corners, opacity: 1 };
    };
    if (seams) sheets.push(sheetOf(flatRaster(palette.frame), 0));
    sheets.push(sheetOf(raster, seams ? SEAM : 0));
    marks.push(...rim.map(([from, to]) => stroke(places[from], places[to], 1.2, palette.muted)));
  };
  return { key, colour, movement, probe, draw };
}

export const layers = { polygons: paintPolygons };
