// VTK XML with every field: the grid as an image (.vti), or as a mesh (.vtu) unless the method has its own.
import { strFromU8 } from 'fflate';
import type { Field } from '../../mesh/field.ts';
import {
  cellShape,
  cellSize,
  nodeShape,
  gridConnectivity,
  nodeCount,
  nodePosition,
  numberOf,
} from '../../mesh/grid.ts';
import { isOnNodes, nodesOfCell, POLYGON_WIDTH, type MeshFields } from '../../mesh/mesh-field.ts';
import { chartOf, isDesign, methodNamed } from '../../methods/registry.ts';
import { layersOf } from '../../views/layers.ts';
import { formatAttributes } from '../markup.ts';
import type { Result } from '../result-file.ts';
import { gridFieldNames, meshFieldNames } from './field-names.ts';
import { centreOfCell, fieldsOf, onMesh } from './fields.ts';

/** VTK's numbers by a cell's nodes: triangle, quadrilateral, quadratic triangle, hexahedron, biquadratic quadrilateral. */
const CELL_TYPES: Record<number, number> = { 3: 5, 4: 9, 6: 22, 8: 12, 9: 28 };

const POLYGON = 7;

type Values = Float64Array | Int32Array | Uint8Array;

function tag(
  name: string,
  attributes: Record<string, string | number>,
  ...lines: string[]
): string {
  return [`<${name}${formatAttributes(Object.entries(attributes))}>`, ...lines, `</${name}>`].join(
    '\n',
  );
}

/** In base 64, after the number of its bytes. */
function dataArray(name: string, values: Values, components = 1): string {
  const bytes = new Uint8Array(4 + values.byteLength);
  new DataView(bytes.buffer).setUint32(0, values.byteLength, true);
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), 4);
  const type = { 8: 'Float64', 4: 'Int32' }[values.BYTES_PER_ELEMENT] ?? 'UInt8';
  const attributes = {
    type,
    Name: name,
    ...(components > 1 && { NumberOfComponents: components }),
  };
  return tag('DataArray', { ...attributes, format: 'binary' }, btoa(strFromU8(bytes, true)));
}

/** The vectors of one load case, each with a z of 0 if it has none. */
function inSpace(
  data: ArrayLike<number>,
  dimensions: number,
  cases = 1,
  loadCase = 0,
): Float64Array {
  return new Float64Array((3 * data.length) / (dimensions * cases)).map((_, k) =>
    k % 3 < dimensions ? data[dimensions * (Math.floor(k / 3) * cases + loadCase) + (k % 3)] : 0,
  );
}

/** A vector in space for each load case, which is what ParaView warps by. */
function vectorArrays(
  name: string,
  { shape, data }: Field<ArrayLike<number>>,
  dimensions = shape.length - 1,
): string[] {
  const cases = shape[shape.length - 1] / dimensions;
  return Array.from({ length: cases }, (_, k) =>
    dataArray(cases > 1 ? `${name}_${k + 1}` : name, inSpace(data, dimensions, cases, k), 3),
  );
}

function fieldSections(result: Result): string[] {
  const { problem } = result;
  const { views } = methodNamed(problem.method);
  const layers = views.flatMap(layersOf);
  const names = gridFieldNames(problem);
  const fields = fieldsOf(result, names);
  const arrays = (onCells: boolean): string[] =>
    names.flatMap((name) => {
      const { shape, data } = fields[name];
      // Control points, for one, lie on neither.
      const places = (onCells ? cellShape : nodeShape)(problem.domain);
      const layer = layers.find((each) => each.fields.includes(name));
      if (layer?.offGrid || places.some((count, axis) => shape[axis] !== count)) return [];
      if (layer?.kind === 'forces' || views.some(({ displacement }) => displacement === name))
        return vectorArrays(name, fields[name]);
      return dataArray(name, Float64Array.from(data), shape[problem.domain.cells.length]);
    });
  return [
    tag('PointData', {}, ...arrays(false)),
    tag('CellData', { Scalars: 'density' }, ...arrays(true)),
  ];
}

function vtkFile(type: string, attributes: Record<string, string>, piece: string): string {
  const heading = { type, version: '1.0', byte_order: 'LittleEndian', header_type: 'UInt32' };
  return `<?xml version="1.0"?>\n${tag('VTKFile', heading, tag(type, attributes, piece))}\n`;
}

export function encodeVti(result: Result): string {
  const { domain } = result.problem;
  const extent = `0 ${domain.cells[0]} 0 ${domain.cells[1]} 0 ${domain.cells[2] ?? 0}`;
  return vtkFile(
    'ImageData',
    {
      WholeExtent: extent,
      Origin: '0 0 0',
      Spacing: [...cellSize(domain), domain.thickness].slice(0, 3).join(' '),
    },
    tag('Piece', { Extent: extent }, ...fieldSections(result)),
  );
}

function unstructured(
  points: Float64Array,
  cellNodes: Int32Array,
  ends: Int32Array,
  sections: string[],
  type = CELL_TYPES[ends[0]],
): string {
  const count = ends.length;
  const piece = tag(
    'Piece',
    { NumberOfPoints: points.length / 3, NumberOfCells: count },
    ...sections,
    tag('Points', {}, dataArray('points', points, 3)),
    tag(
      'Cells',
      {},
      dataArray('connectivity', cellNodes),
      dataArray('offsets', ends),
      dataArray('types', new Uint8Array(count).fill(type)),
    ),
  );
  return vtkFile('UnstructuredGrid', {}, piece);
}

/** A design's density in each cell of the mesh. Leads lie outside the domain, and are open. */
function densityOnMesh(
  { problem: { domain }, fields: { density } }: Result,
  mesh: MeshFields,
): Float64Array {
  return new Float64Array(mesh.cells.shape[0]).map((_, cell) => {
    const centre = centreOfCell(mesh, cell);
    const place = centre.map((value, axis) => Math.floor(value / cellSize(domain)[axis]));
    const inside = place.every((index, axis) => index >= 0 && index < domain.cells[axis]);
    return inside ? density.data[numberOf(domain.cells, place)] : 0;
  });
}

function encodeOwnMesh(result: Result, names: string[]): string {
  const mesh = onMesh(result, names);
  const arrays = (onNodes: boolean): string[] =>
    names.flatMap((name) => {
      const field = mesh[name];
      if (isOnNodes(mesh, field) !== onNodes) return [];
      return onNodes && field.shape.length > 1
        ? vectorArrays(name, field, 2)
        : dataArray(name, Float64Array.from(field.data), field.shape[1]);
    });
  const polygons = mesh.cells.shape[1] >= POLYGON_WIDTH;
  const density =
    isDesign(result.problem) && !polygons
      ? [dataArray('density', densityOnMesh(result, mesh))]
      : [];
  const cells = Array.from({ length: mesh.cells.shape[0] }, (_, cell) => nodesOfCell(mesh, cell));
  let end = 0;
  const sections = [
    tag('PointData', {}, ...arrays(true)),
    tag('CellData', {}, ...density, ...arrays(false)),
  ];
  const ends = Int32Array.from(cells, ({ length }) => (end += length));
  const points = inSpace(mesh.nodes.data, mesh.nodes.shape[1]);
  const type = polygons ? POLYGON : undefined;
  return unstructured(points, Int32Array.from(cells.flat()), ends, sections, type);
}

export function encodeVtu(result: Result): string {
  const names = meshFieldNames(result.problem);
  if (names.length > 0) return encodeOwnMesh(result, names);
  const { domain } = result.problem;
  const points = new Float64Array(3 * nodeCount(domain));
  const chart = chartOf(result.problem);
  for (let node = 0; 3 * node < points.length; node++) {
    const place = nodePosition(domain, node);
    points.set(
      chart?.forward(place.map((value, axis) => value / domain.size[axis])) ?? place,
      3 * node,
    );
  }
  const { cellNodes, cellStart } = gridConnectivity(domain);
  return unstructured(points, cellNodes, cellStart.subarray(1), fieldSections(result));
}
