// VTK XML with every field of the design: an image (.vti), or the same cells as a mesh (.vtu).
import { strFromU8 } from 'fflate';
import type { Field } from '../../mesh/field.ts';
import { cellCount, cellSize, gridConnectivity, nodeCount, nodePosition } from '../../mesh/grid.ts';
import { methodNamed } from '../../methods/registry.ts';
import { formatAttributes } from '../markup.ts';
import type { Result } from '../result-file.ts';
import { fieldsOf } from './fields.ts';
import { fieldNames } from './options.ts';

/** VTK's numbers for the quadrilateral and the hexahedron, by dimension. */
const CELL_TYPES: Record<number, number> = { 2: 9, 3: 12 };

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
  const names = fieldNames(problem);
  const fields = fieldsOf(result, names);
  const arrays = (onCells: boolean): string[] =>
    names.flatMap((name) => {
      const { shape, data } = fields[name];
      if ((shape[0] === problem.domain.cells.at(-1)) !== onCells) return [];
      if (views.some(({ displacement }) => displacement === name))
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

export function encodeVtu(result: Result): string {
  const { domain } = result.problem;
  const { cellNodes, cellStart } = gridConnectivity(domain);
  const points = new Float64Array(3 * nodeCount(domain));
  for (let node = 0; 3 * node < points.length; node++)
    points.set(nodePosition(domain, node), 3 * node);
  const piece = tag(
    'Piece',
    { NumberOfPoints: nodeCount(domain), NumberOfCells: cellCount(domain) },
    ...fieldSections(result),
    tag('Points', {}, dataArray('points', points, 3)),
    tag(
      'Cells',
      {},
      dataArray('connectivity', cellNodes),
      dataArray('offsets', cellStart.subarray(1)),
      dataArray('types', new Uint8Array(cellCount(domain)).fill(CELL_TYPES[domain.cells.length])),
    ),
  );
  return vtkFile('UnstructuredGrid', {}, piece);
}
