// A picture as plain data, in pixels from the top left. WebGL draws it on the page; `paint.ts` draws
// the same data for PNG files and for browsers without WebGL.
import type { Vector } from '../mesh/grid.ts';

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
}

/** A raster stretched over a lattice of quadrilaterals: just one, unless it is deformed. */
export interface Sheet {
  raster: Raster;
  cells: Vector;
  /** x and y of each lattice point, from the raster's lower left. */
  points: Float32Array;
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

export interface Picture {
  size: Vector;
  ground: Colour;
  sheets: Sheet[];
  /** Drawn in order, over the sheets. */
  marks: Mark[];
}
