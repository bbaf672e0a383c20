import { clamp } from '../core/numbers.ts';
import { seeded } from '../core/random.ts';
import { FREE, type KeptCells } from '../design/kept.ts';
import { resample } from '../mesh/field.ts';
import { cellShape } from '../mesh/grid.ts';
import type { Start } from '../model/method.ts';
import type { Bounds } from '../optimize/bounds.ts';
import type { DensityProblem } from './schema.ts';

/** A multiplicative update cannot regrow an exact zero, so an edit lifts the design to this. */
const SEED_DENSITY = 0.01;

/** Noise comes in this many patches across the shorter side, so that no mesh or filter irons it out. */
const NOISE_PATCHES = 6;

export function designBounds(kept: KeptCells, least = 0): Bounds {
  const lower = new Float64Array(kept.length);
  const upper = new Float64Array(kept.length);
  for (let e = 0; e < kept.length; e++) {
    lower[e] = kept[e] === FREE ? least : kept[e];
    upper[e] = kept[e] === FREE ? 1 : kept[e];
  }
  return { lower, upper };
}

/** The volume fraction everywhere, give or take the noise. */
function freshDesign({ domain, volumeFraction, initial }: DensityProblem): Float64Array {
  const [rows, columns] = cellShape(domain);
  if (initial.noise === 0) return new Float64Array(rows * columns).fill(volumeFraction);
  const random = seeded(initial.seed);
  const patch = Math.min(...domain.size) / NOISE_PATCHES;
  const shape = domain.size.map((side) => Math.min(1000, Math.round(side / patch))).reverse();
  const data = new Float64Array(shape[0] * shape[1]).map(
    () => volumeFraction * (1 + initial.noise * (2 * random() - 1)),
  );
  return resample({ shape, data }, [rows, columns]);
}

export function startingDesign(
  problem: DensityProblem,
  bounds: Bounds,
  start?: Start,
): Float64Array {
  const design = start ? resample(start.design, cellShape(problem.domain)) : freshDesign(problem);
  const seed = start?.foreign ? SEED_DENSITY : 0;
  for (let e = 0; e < design.length; e++) {
    design[e] = clamp(Math.max(design[e], seed), bounds.lower[e], bounds.upper[e]);
  }
  return design;
}
