// A picture as plain data, in pixels from the top left. WebGL draws it on the page; `paint.ts` draws
// the same data for PNG files and for browsers without WebGL.
import type { Vector } from '../mesh/grid.ts';
import type { Surface } from '../geometry/surface.ts';
import type { Camera } from './camera.ts';

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly [number, number, number];

/** RGBA texels, bottom row first. The colour is the ink's and the alpha is the density. */
export interface Raster {
  width: number;
  height: number;
  texels: Uint8ClampedArray;
  /** Interpolate between texels. Otherwise they are blocks. */
  smooth: boolean;
  /** For a smooth one: 0 shows the density as shades, 1 cuts it at one half. */
  crispness: number;
  /** The density at which it is cut, unless that is one half. */
  level?: number;
}

/** Triangles among some points, each of which has a place on a raster, from 0 to 1 each way. */
export interface Facets {
  triangles: Uint32Array;
  places: Float32Array;
}

/** A raster stretched over a lattice of quadrilaterals: just one, unless it is deformed. */
export interface Sheet {
  raster: Raster;
  cells: Vector;
  /** x and y of each lattice point, from the raster's lower left. */
  points: Float32Array;
  /** In place of the lattice. */
  facets?: Facets;
  opacity: number;
  /** Fade out over the last pixel, for a rim that is not level or upright. */
  softRim?: boolean;
}

/** All points within `radius` of a triangle. With corners repeated, it is a stroke or a disc. */
export interface Mark {
  corners: [Vector, Vector, Vector];
  radius: number;
  colour: Colour;
}

/** A lit body, in the domain's units. */
export interface Solid extends Surface {
  normals: Float32Array;
  colours: Uint8Array;
  camera: Camera;
  /** About how far its points lie from the origin, at most. */
  depth: number;
}

/** A short text, by its centre. */
export interface Word {
  text: string;
  at: Vector;
  size: number;
  colour: Colour;
}

/** The members are drawn in this order, and so are the entries of each. */
export interface Drawing {
  sheets: Sheet[];
  behind?: Mark[];
  solids?: Solid[];
  marks: Mark[];
  /** These are left to the page, or to `plate.ts`. */
  words?: Word[];
}

export interface Picture extends Drawing {
  size: Vector;
  ground: Colour;
}

/** Several drawings as one. */
export function joinDrawings(parts: Drawing[]): Required<Drawing> {
  return {
    sheets: parts.flatMap(({ sheets }) => sheets),
    behind: parts.flatMap(({ behind = [] }) => behind),
    solids: parts.flatMap(({ solids = [] }) => solids),
    marks: parts.flatMap(({ marks }) => marks),
    words: parts.flatMap(({ words = [] }) => words),
  };
}
