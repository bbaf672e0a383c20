// A field on a mesh: all the work of drawing it that does not depend on the camera.
import { clamp } from '../../core/numbers.ts';
import { isolinesOf, type Isoline } from '../../geometry/isolines.ts';
import type { Field } from '../../mesh/field.ts';
import {
  edgesOfCells,
  FACETS,
  fluidCells,
  isOnNodes,
  type CellEdge,
  type MeshFields,
} from '../../mesh/mesh-field.ts';
import { minus } from '../../mesh/vectors.ts';
import type { MeshStyle } from '../../views/layers.ts';
import { rowsOf } from '../../views/plot.ts';
import type { Colouring } from '../../views/presentation.ts';
import { boxOf, type Rectangle } from '../camera.ts';
import { spanningScale, type ColourScale } from '../colour-scale.ts';
import type { Facets, Raster } from '../picture.ts';
import { rampRaster } from '../raster.ts';

type Values = Field<ArrayLike<number>>;

/** Cells with points of their own, so that a colour may jump from one to the next. */
export interface Patchwork extends Facets {
  /** In the domain. */
  points: Float32Array;
}

export interface MeshLook {
  mesh: MeshFields;
  field: Values;
  scale: ColourScale;
  ramp: Raster;
  coloured: Patchwork;
  /** If the field oscillates: its places on the ramp a quarter of a cycle later. */
  later?: Float32Array;

  electrodes?: Values;
  extent: Rectangle;
  solid?: Patchwork;
  /** The rim, where the fluid sticks and where it does not. */
  walls: CellEdge[];
  openings: CellEdge[];
  edges: CellEdge[];
  lines: Isoline[];
}

/** Lines in a scene, and in one that is so slender that they would crowd. */
const LEVELS = { usual: 14, slender: 8 };
const SLENDER = 6;

/** An eddy is drawn if it carries this share of the stream, with lines at these shares of its own. */
const FAINTEST_EDDY = 2e-3;
const EDDY_LEVELS = [0.1, 0.45, 0.8];

function patchworkOf(
  mesh: MeshFields,
  cells: number[],
  shareAt: (node: number, cell: number) => number,
): Patchwork {
  const { shape, data } = mesh.cells;
  const [count, facets] = [shape[1], FACETS[shape[1]]];
  const points = new Float32Array(2 * count * cells.length);
  const places = new Float32Array(points.length).fill(0.5);
  const triangles = new Uint32Array(facets.length * cells.length);
  cells.forEach((cell, index) => {
    for (let k = 0, point = count * index; k < count; k++, point++) {
      const node = data[count * cell + k];
      points[2 * point] = mesh.nodes.data[2 * node];
      points[2 * point + 1] = mesh.nodes.data[2 * node + 1];
      places[2 * point] = shareAt(node, cell);
    }
    facets.forEach((corner, k) => (triangles[facets.length * index + k] = count * index + corner));
  });
  return { points, places, triangles };
}

function rangeOf(values: ArrayLike<number>, places: Iterable<number>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const place of places) {
    least = Math.min(least, values[place]);
    most = Math.max(most, values[place]);
  }
  return [least, most];
}

export const extentOfNodes = (nodes: Values): Rectangle => boxOf(rowsOf(nodes));

/** An oscillation at the instant when its largest amplitude peaks, and a quarter of a cycle later. */
function instantsOf(real: ArrayLike<number>, imaginary: ArrayLike<number>): Float64Array[] {
  const sizes = Float64Array.from(real, (value, k) => Math.hypot(value, imaginary[k]));
  const peak = sizes.reduce((best, size, k) => (size > sizes[best] ? k : best), 0);
  // Of its two peaks, the one nearer to t = 0, where it has the sign of its drive.
  const start = -Math.atan(imaginary[peak] / real[peak]) || 0;
  return [start, start + Math.PI / 2].map((angle) =>
    Float64Array.from(real, (value, k) => value * Math.cos(angle) - imaginary[k] * Math.sin(angle)),
  );
}

function evenLevels([least, most]: [number, number], count: number): number[] {
  return Array.from({ length: count }, (_, k) => least + ((k + 0.5) * (most - least)) / count);
}

/** The stream passes between the values at the rim. What lies beyond those is an eddy, which gets lines of its own. */
function streamLevels(whole: [number, number], rim: [number, number], count: number): number[] {
  const eddies = [0, 1].flatMap((end) =>
    Math.abs(whole[end] - rim[end]) > FAINTEST_EDDY * (rim[1] - rim[0])
      ? EDDY_LEVELS.map((share) => rim[end] + share * (whole[end] - rim[end]))
      : [],
  );
  return [...evenLevels(rim, count), ...eddies];
}

/** Nothing until its fields have arrived. */
export function meshLookOf(
  fields: Partial<Record<string, Values>>,
  colouring: Colouring,
  style: MeshStyle,
  given?: ColourScale,
): MeshLook | undefined {
  const { nodes, cells, solid, speed, [colouring.field]: field } = fields;
  if (!nodes || !cells || !field) return undefined;
  const mesh = { nodes, cells, solid };
  const fluid = fluidCells(mesh);
  const shown = style.inSolid ? fluidCells({ nodes, cells }) : fluid;
  const shownNodes = new Set<number>();
  for (const cell of shown)
    for (let k = 0; k < cells.shape[1]; k++) shownNodes.add(cells.data[cells.shape[1] * cell + k]);

  const onNodes = isOnNodes(mesh, field);
  const imaginary = fields[style.imaginary ?? ''];
  const instants = imaginary && instantsOf(field.data, imaginary.data);
  const now = instants?.[0] ?? field.data;
  const scale = given ?? spanningScale(rangeOf(now, onNodes ? shownNodes : shown), colouring);
  const inColour = (values: ArrayLike<number>): Patchwork =>
    patchworkOf(mesh, shown, (node, cell) =>
      clamp((values[onNodes ? node : cell] - scale.least) / (scale.most - scale.least), 0, 1),
    );
  const edges = edgesOfCells(mesh, fluid);
  const rim = edges.filter(({ outer }) => outer);
  const sticks = ({ middle }: CellEdge): boolean => speed?.data[middle] === 0;

  const contoured = fields[style.lines ?? '']?.data;
  const extent = extentOfNodes(nodes);
  const [width, height] = minus(extent[1], extent[0]);
  function levelsOf(values: ArrayLike<number>): number[] {
    const count = width > SLENDER * height ? LEVELS.slender : LEVELS.usual;
    const whole = rangeOf(values, shownNodes);
    if (!style.tracers || style.rolls) return evenLevels(whole, count);
    const rimNodes = rim.map(({ from }) => from);
    return streamLevels(whole, rangeOf(values, rimNodes), count);
  }
  const hidden =
    shown.length < cells.shape[0] &&
    fluidCells({ nodes, cells }).filter((cell) => solid?.data[cell]);
  return {
    mesh,
    field,
    scale,
    ramp: rampRaster(scale.colours),
    coloured: inColour(now),
    later: instants && inColour(instants[1]).places,

    electrodes: fields[style.electrodes ?? ''],
    extent,
    solid: hidden ? patchworkOf(mesh, hidden, () => 0.5) : undefined,
    walls: rim.filter(sticks),
    openings: rim.filter((edge) => !sticks(edge)),
    edges: style.edges ? edges : [],
    lines: contoured ? isolinesOf(mesh, shown, contoured, levelsOf(contoured)) : [],
  };
}
