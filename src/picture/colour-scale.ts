import { rgb } from 'd3-color';
import {
  interpolateGnBu,
  interpolatePlasma,
  interpolateRdBu,
  interpolateViridis,
  interpolateYlOrRd,
} from 'd3-scale-chromatic';
import { clamp } from '../core/numbers.ts';
import type { Field } from '../mesh/field.ts';
import { cornerOffsets, forEachCell, product } from '../mesh/grid.ts';
import type { Colouring } from '../views/presentation.ts';
import type { Colour } from './picture.ts';

export interface ColourScale {
  colours: Colour[];
  least: number;
  most: number;
  /** Whether some values lie beyond the ends. */
  clipped: boolean;
}

const LEVELS = 128;

function tabulate(ramp: (share: number) => string): Colour[] {
  return Array.from({ length: LEVELS }, (_, level) => {
    const { r, g, b } = rgb(ramp(level / (LEVELS - 1)));
    return [r, g, b];
  });
}

const RAMPS = {
  // Without its palest end, which would vanish on the paper.
  heat: tabulate((share) => interpolatePlasma(0.04 + 0.88 * share)),
  // Light enough for dark lines to be drawn over them.
  cool: tabulate((share) => interpolateGnBu(0.8 * share)),
  peaked: tabulate((share) => interpolateGnBu(0.8 * share ** 0.4)),
  warm: tabulate((share) => interpolateYlOrRd(0.7 * share)),
  oneSided: tabulate(interpolateViridis),
  twoSided: tabulate((share) => interpolateRdBu(1 - share)),
};

/** A scalar field with one value in each cell, from one on cells or on nodes. */
export function onCells(
  { shape, data }: Field<ArrayLike<number>>,
  cellShape: number[],
): ArrayLike<number> {
  if (shape[0] === cellShape[0]) return data;
  const grid = { cells: cellShape.toReversed() };
  const corners = cornerOffsets(grid);
  const values = new Float32Array(product(cellShape));
  forEachCell(grid, (cell, first) => {
    for (const corner of corners) values[cell] += data[first + corner] / corners.length;
  });
  return values;
}

/** Peaks under point loads grow without limit on finer meshes, so the top 2 % of cells saturate. */
export function colourScale(
  values: ArrayLike<number>,
  { ramp, onMaterial }: Colouring,
  density: ArrayLike<number>,
): ColourScale {
  const all = Float32Array.from(values);
  const solid = onMaterial ? all.filter((_, cell) => density[cell] >= 0.5) : all;
  const shown = solid.length > 0 ? solid : all;
  const sizes = shown.map(Math.abs).sort();
  const largest = sizes[sizes.length - 1];
  const most =
    (ramp === 'heat' && !onMaterial ? largest : sizes[Math.floor(0.98 * (sizes.length - 1))]) ||
    largest ||
    1;
  const twoSided = shown.some((value) => value < -0.02 * most);
  const colours = twoSided ? RAMPS.twoSided : ramp === 'heat' ? RAMPS.heat : RAMPS.oneSided;
  return { colours, least: twoSided ? -most : 0, most, clipped: largest > most };
}

/** A fluid's pressure, from a dry colour at none to a wet one at its strongest. Suction counts as pressure does. */
export function washScale(values: ArrayLike<number>, dry: Colour, wet: Colour): ColourScale {
  const all = Float32Array.from(values);
  const [least, most] = [Math.min, Math.max].map((pick) =>
    all.reduce((end, value) => pick(end, value), 0),
  );
  const size = Math.max(-least, most) || 1;
  const [from, to] = [
    least < -0.02 * size ? least : 0,
    most > 0.02 * size || least === 0 ? size : 0,
  ];
  const colours = Array.from({ length: LEVELS }, (_, level): Colour => {
    // The power keeps a weak pressure from looking dry.
    const share = (Math.abs(from + ((to - from) * level) / (LEVELS - 1)) / size) ** 0.7;
    const mix = (channel: number): number =>
      Math.round(dry[channel] + share * (wet[channel] - dry[channel]));
    return [mix(0), mix(1), mix(2)];
  });
  return { colours, least: from, most: to, clipped: false };
}

/** From a field's least value to its most. A signed one has zero in its middle. */
export function spanningScale([least, most]: [number, number], { ramp }: Colouring): ColourScale {
  if (ramp !== 'signed')
    return {
      colours: RAMPS[ramp === 'water' ? 'cool' : ramp],
      least,
      most: most > least ? most : least + 1,
      clipped: false,
    };
  const size = Math.max(-least, most) || 1;
  return { colours: RAMPS.twoSided, least: -size, most: size, clipped: false };
}

export function colourOf({ colours, least, most }: ColourScale, value: number): Colour {
  return colours[
    clamp(Math.floor((LEVELS * (value - least)) / (most - least)) || 0, 0, LEVELS - 1)
  ];
}
