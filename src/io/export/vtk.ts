// VTK XML with every field: the grid as an image (.vti), or as a mesh (.vtu) unless the method has its own.
import { strFromU8 } from 'fflate';
import type { Field } from '../../mesh/field.ts';
import {
  cellCount,
  cellSize,
  gridConnectivity,
  nodeCount,
  nodePosition,
  numberOf,
} from '../../mesh/grid.ts';
import { isOnNodes, nodeAt, nodesOfCell, type MeshFields } from '../../mesh/mesh-field.ts';
import { centreOf } from '../../mesh/mesh.ts';
import { isDesign, methodNamed } from '../../methods/registry.ts';
import { formatAttributes } from '../markup.ts';
import type { Result } from '../result-file.ts';
import { gridFieldNames, meshFieldNames } from './field-names.ts';
import { fieldsOf, onMesh } from './fields.ts';

/** VTK's numbers by a cell's nodes: quadrilateral, quadratic triangle, hexahedron, biquadratic quadrilateral. */
const CELL_TYPES: Record<number, number> = { 4: 9, 6: 22, 8: 12, 9: 28 };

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

/** A vector in space for each load case, which is what ParaView warps by. */
function vectorArrays(name: string, { shape, data }: Field<ArrayLike<number>>): string[] {
  const dimensions = shape.length - 1;
  const cases = shape[dimensions] / dimensions;
  return Array.from({ length: cases }, (_, loadCase) => {
    const vectors = new Float64Array((3 * data.length) / shape[dimensions]).map((_, k) =>
      k % 3 < dimensions ? data[dimensions * (Math.floor(k / 3) * cases + loadCase) + (k % 3)] : 0,
    );
    return dataArray(cases > 1 ? `${name}_${loadCase + 1}` : name, vectors, 3);
  });
}

function fieldSections(result: Result): string[] {
  const { problem } = result;
  const { views } = methodNamed(problem.method);
  const names = gridFieldNames(problem);
  const fields = fieldsOf(result, names);
  const arrays = (onCells: boolean): string[] =>
    names.flatMap((name) => {
      const { shape, data } = fields[name];
      if ((shape[0] === problem.domain.cells.at(-1)) !== onCells) return [];
      if (views.some(({ displacement, forces }) => displacement === name || forces === name))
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

/** All cells have the same number of nodes. */
function unstructured(
  points: Float64Array,
  cellNodes: Int32Array,
  count: number,
  sections: string[],
): string {
  const corners = cellNodes.length / count;
  const piece = tag(
    'Piece',
    { NumberOfPoints: points.length / 3, NumberOfCells: count },
    ...sections,
    tag('Points', {}, dataArray('points', points, 3)),
    tag(
      'Cells',
      {},
      dataArray('connectivity', cellNodes),
      dataArray(
        'offsets',
        new Int32Array(count).map((_, cell) => corners * (cell + 1)),
      ),
      dataArray('types', new Uint8Array(count).fill(CELL_TYPES[corners])),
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
    const centre = centreOf(nodesOfCell(mesh, cell).map((node) => nodeAt(mesh, node)));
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
      return field.shape.length > 1
        ? dataArray(name, inSpace(field), 3)
        : dataArray(name, Float64Array.from(field.data));
    });
  const density = isDesign(result.problem)
    ? [dataArray('density', densityOnMesh(result, mesh))]
    : [];
  return unstructured(inSpace(mesh.nodes), Int32Array.from(mesh.cells.data), mesh.cells.shape[0], [
    tag('PointData', { Scalars: names[0] }, ...arrays(true)),
    tag('CellData', {}, ...density, ...arrays(false)),
  ]);
}

/** Rows of x and y, with a z of 0. */
function inSpace({ shape, data }: Field<ArrayLike<number>>): Float64Array {
  return new Float64Array(3 * shape[0]).map((_, k) =>
    k % 3 < 2 ? data[2 * Math.floor(k / 3) + (k % 3)] : 0,
  );
}

export function encodeVtu(result: Result): string {
  const names = meshFieldNames(result.problem);
  if (names.length > 0) return encodeOwnMesh(result, names);
  const { domain } = result.problem;
  const points = new Float64Array(3 * nodeCount(domain));
  for (let node = 0; 3 * node < points.length; node++)
    points.set(nodePosition(domain, node), 3 * node);
  return unstructured(
    points,
    gridConnectivity(domain).cellNodes,
    cellCount(domain),
    fieldSections(result),
  );
}
