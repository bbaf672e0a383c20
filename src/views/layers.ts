// The kinds of layer that several methods draw, and what a view's layers ask of a frame.
import type { Goal, Layer, View } from './presentation.ts';

/** The density on its grid, in the view's colours and motion. */
export const DESIGN: Layer = { kind: 'design', fields: [] };

/** The design, and over it a layer of some kind that draws these fields. */
export function overDesign(kind: string, ...fields: string[]): Layer[] {
  return [DESIGN, { kind, fields }];
}

/** What is drawn over a field on a mesh. */
export interface MeshStyle {
  /** The field whose contours are drawn. */
  lines?: string;
  /** Those are streamlines, and tracers move along them. */
  tracers?: boolean;
  /** Eddies are most of the flow, so they get the same spacing of streamlines as the stream does. */
  rolls?: boolean;
  edges?: boolean;
  /** The field is the real part of an amplitude, and this its imaginary part. It is played in time. */
  imaginary?: string;

  /**
   * A table with a row for each stretch of an electrode: the x and y of its two ends, with the fluid
   * on the left, then its sign, and its coating from 0 to 1.
   */
  electrodes?: string;
  /** The field has values in solid cells too. */
  inSolid?: boolean;
  /** Further fields that files hold beside it. */
  related?: string[];
}

export type MeshLayer = Layer & MeshStyle;

/** Those that are given, each once. */
export const named = (...names: (string | undefined)[]): string[] =>
  [...new Set(names)].filter((name) => name !== undefined);

/** The view's colour on the frame's own mesh. Walls are known by their speed of zero. */
export function onMesh(style: MeshStyle = {}): MeshLayer[] {
  const { lines, imaginary, electrodes, tracers, related = [] } = style;
  const fields = named('nodes', 'cells', 'solid', 'speed', lines, imaginary, electrodes);
  const meshFields = named(imaginary, lines, ...related);
  return [{ ...style, kind: 'mesh', fields, meshFields, plays: tracers ?? Boolean(imaginary) }];
}

export const layersOf = ({ layers = [DESIGN] }: View): Layer[] => layers;

export const isOnMesh = (view: View): boolean =>
  layersOf(view).some(({ meshFields }) => meshFields);

export const plays = (view: View): boolean => layersOf(view).some((layer) => layer.plays);

export const surrounds = (view: View): boolean => layersOf(view).some((layer) => layer.surrounds);

/** A frame need not have them all. */
export function fieldsOfView(view: View): string[] {
  const { colour, displacement, path, material, outline } = view;
  const drawn = layersOf(view).flatMap(({ fields }) => fields);
  return named('density', colour?.field, displacement, path, ...drawn, material, outline);
}

/** Those that files hold on the view's mesh, if it has one. */
export function meshFieldsOf(view: View): string[] {
  return layersOf(view).flatMap(({ meshFields }) =>
    meshFields ? named(view.colour?.field, ...meshFields) : [],
  );
}

export function insetFields({ inset }: Goal): string[] {
  return inset ? [inset.cell, 'tensor'] : [];
}
