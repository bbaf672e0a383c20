import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { suggest } from '../../core/suggest.ts';
import type { Field } from '../../mesh/field.ts';
import { AXES, isSpatial } from '../../mesh/grid.ts';
import { chartOf, isDesign, viewsOf, type Problem } from '../../methods/registry.ts';
import type { View } from '../../views/presentation.ts';
import { fieldsOfView, meshFieldsOf } from '../../views/layers.ts';
import { validate } from '../messages.ts';
import { fieldNames, listedFieldNames, scalarFieldNames } from './field-names.ts';
import { FORMATS, type Format } from './formats.ts';

/** A step of a run, for a GIF. What `onFrame` is given will do, once it is copied. */
export interface FilmFrame {
  iteration: number;
  objective: number | null;
  reading?: number;
  fields: Record<string, Field<ArrayLike<number>>>;
  /** Unless it is the result's. */
  problem?: Problem;
}

export interface EncodeOptions {
  /** Of a picture, in pixels. The height follows from the domain. */
  width?: number;
  /** What a picture shows: one of the method's views. */
  view?: string;
  theme?: 'light' | 'dark';
  /** The whole of a half model, in a picture or an outline. */
  mirror?: boolean;
  /** What a CSV, an NPY or a PNG holds in place of the density. */
  field?: string;
  /** A PNG with one grey pixel for each cell. */
  raw?: boolean;
  /** A CSV of the history. */
  history?: boolean;
  /** The density at which an outline or a 3D design is cut. */
  level?: number;
  /** In 3D: from where a picture is taken, in degrees round to the right and up. */
  orbit?: [number, number];
  /** In 3D: a picture shows only what lies within this share of the way along an axis. */
  section?: { axis: 'x' | 'y' | 'z'; share: number };
  frames?: FilmFrame[];
}

/** The formats on which each option acts. */
export const OPTION_FORMATS: Record<keyof EncodeOptions, Format[]> = {
  width: ['png', 'gif'],
  view: ['png', 'gif'],
  theme: ['png', 'gif'],
  mirror: ['png', 'gif', 'svg', 'dxf', 'stl'],
  field: ['png', 'gif', 'csv', 'npy'],
  raw: ['png'],
  history: ['csv'],
  level: ['svg', 'dxf', 'stl', 'png', 'gif'],
  orbit: ['png', 'gif'],
  section: ['png', 'gif'],
  frames: ['gif'],
};

/** A GIF holds many pictures. */
const WIDEST_GIF = 2000;

const optionsSchema = z
  .strictObject({
    width: z.int().min(16).max(8000),
    view: z.string(),
    theme: z.enum(['light', 'dark']),
    mirror: z.boolean(),
    field: z.string(),
    raw: z.boolean(),
    history: z.boolean(),
    level: z.number().gt(0).lt(1),
    orbit: z.tuple([z.number(), z.number().min(-90).max(90)]),
    section: z.strictObject({ axis: z.enum(AXES), share: z.number().gt(0).max(1) }),
    frames: z.array(z.unknown()),
  })
  .partial();

export function parseFormat(name: string): Format {
  const format = FORMATS.find((known) => known === name);
  if (format) return format;
  throw new InputError(`There is no format "${name}". Use one of ${FORMATS.join(', ')}.`);
}

/** The view that is named, or else the one that shows the field, or else the cells in 2D and the surface in 3D. */
export function viewOf(problem: Problem, { view, field }: EncodeOptions): View {
  const views = viewsOf(problem);
  if (view === undefined)
    return (
      views.find(({ colour }) => field && colour?.field === field) ??
      views.find(
        (each) => field && [...fieldsOfView(each), ...meshFieldsOf(each)].includes(field),
      ) ??
      views[Number(isSpatial(problem.domain))]
    );
  const found = views.find(({ id }) => id === view);
  if (found) return found;
  const known = views.map(({ id }) => id);
  throw new InputError(`There is no view "${view}" of ${problem.method}. ${suggest(view, known)}`);
}

/** Whether a format holds only a plane. */
export function isFlat(problem: Problem, format: Format, { raw, history }: EncodeOptions): boolean {
  return (
    { csv: !history && isDesign(problem), png: raw, svg: true, dxf: true }[format as string] ??
    false
  );
}

/** Whether a format holds only fields on a grid, which a plain analysis does not have. */
export function needsGrid(format: Format, { raw }: EncodeOptions): boolean {
  return format === 'vti' || (format === 'png' && raw === true);
}

/** Throws if no result of the problem could be written so. Call it before a long run. */
export function checkOptions(problem: Problem, format: Format, options: EncodeOptions): void {
  const { field, width = 0 } = validate(optionsSchema, options, 'The options');
  viewOf(problem, options);
  if (format === 'gif' && width > WIDEST_GIF)
    throw new InputError(`A GIF is at most ${WIDEST_GIF} pixels wide. Choose a smaller width.`);
  const flat = isFlat(problem, format, options);
  if (flat && isSpatial(problem.domain))
    throw new InputError(
      `A ${format === 'png' ? 'raw PNG' : `.${format}`} holds only a plane. Save a 3D design as NPY, VTK or STL.`,
    );
  const listed = listedFieldNames(problem).includes(field ?? '');
  if (needsGrid(format, options) && (!isDesign(problem) || (listed && format === 'png')))
    throw new InputError(
      `A ${format === 'png' ? 'raw PNG' : '.vti'} holds only a grid, and ${field ?? 'this'} lies on a mesh. Save it as .vtu or CSV.`,
    );
  if (format === 'vti' && chartOf(problem))
    throw new InputError(
      'A .vti holds only a straight grid, and this one is bent. Save it as .vtu.',
    );
  if (field === undefined || listed) return;
  const known = fieldNames(problem);
  if (!known.includes(field))
    throw new InputError(
      `There is no field "${field}" of ${problem.method}. ${suggest(field, known)}`,
    );
  if (flat && !scalarFieldNames(problem).includes(field))
    throw new InputError(
      `The field ${field} has several numbers in each place. Save it as NPY or VTK.`,
    );
}
