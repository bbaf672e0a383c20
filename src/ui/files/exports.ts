import type { Format } from '../../io/export/formats.ts';
import type { EncodeOptions } from '../../io/export/options.ts';

export interface Export {
  name: string;
  purpose: string;
  format: Format;
  /** Between the title and the format, in the file's name. */
  suffix?: string;
  options?: EncodeOptions;
}

export const PICTURES: Export[] = [
  {
    name: 'PNG',
    format: 'png',
    purpose: 'The view on the stage. Drop it on this page to reopen the problem.',
  },
  { name: 'GIF', format: 'gif', purpose: 'The run from its start, as an animation.' },
];

export const FIELDS: Export[] = [
  {
    name: 'CSV',
    format: 'csv',
    purpose: 'A grid as in the picture, or a mesh as a list of places.',
  },
  { name: 'NPY', format: 'npy', purpose: 'A NumPy array from the origin, with x last.' },
  {
    name: 'Raw PNG',
    format: 'png',
    suffix: '-raw',
    options: { raw: true },
    purpose: 'One grey pixel for each cell.',
  },
];

export const RECORDS: Export[] = [
  {
    name: 'JSON',
    format: 'json',
    purpose: 'The problem, the history and the design, at full precision.',
  },
  { name: 'VTK', format: 'vti', purpose: 'The grid’s fields, as an image for ParaView (.vti).' },
  { name: 'VTU', format: 'vtu', purpose: 'The mesh with its fields, which meshio reads too.' },
  {
    name: 'History',
    format: 'csv',
    suffix: '-history',
    options: { history: true },
    purpose: 'A table with a row for each iteration.',
  },
];

export const SHAPES: Export[] = [
  { name: 'SVG', format: 'svg', purpose: 'The outline, for drawing programs.' },
  { name: 'DXF', format: 'dxf', purpose: 'The outline to scale, for CAD and cutting.' },
  { name: 'STL', format: 'stl', purpose: 'A closed solid to scale, for printing.' },
];
