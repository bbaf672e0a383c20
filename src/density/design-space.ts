import { clamp, mean } from '../core/numbers.ts';
import { seeded } from '../core/random.ts';
import { FREE, type PassiveCells } from '../design/passive.ts';
import { resample } from '../mesh/field.ts';
import { cellCount, cellShape, product } from '../mesh/grid.ts';
import type { Start } from '../optimize/frame.ts';
import type { Bounds } from '../optimize/bounds.ts';
import type { DensityProblem } from './schema.ts';

/** A multiplicative update cannot regrow an exact zero, so an edit lifts the design to this. */
const SEED_DENSITY = 0.01;

/** Noise comes in this many patches across the shorter side, so that no mesh or filter irons it out. */
const NOISE_PATCHES = 6;

export function designBounds(passive: PassiveCells, least = 0): Bounds {
  const lower = new Float64Array(passive.length);
  const upper = new Float64Array(passive.length);
  for (let e = 0; e < passive.length; e++) {
    lower[e] = passive[e] === FREE ? least : passive[e];
    upper[e] = passive[e] === FREE ? 1 : passive[e];
  }
  return { lower, upper };
}

type Seeded = Pick<DensityProblem, 'domain' | 'volumeFraction' | 'initial'>;

/** The volume fraction everywhere, give or take the noise. */
function freshDesign({ domain, volumeFraction, initial }: Seeded): Float64Array {
  if (initial.noise === 0) return new Float64Array(cellCount(domain)).fill(volumeFraction);
  const random = seeded(initial.seed);
  const patch = Math.min(...domain.size) / NOISE_PATCHES;
  const shape = domain.size.map((side) => Math.min(1000, Math.round(side / patch))).reverse();
  const data = new Float64Array(product(shape)).map(
    () => volumeFraction * (1 + initial.noise * (2 * random() - 1)),
  );
  return resample({ shape, data }, cellShape(domain));
}

/**
 * Readies a design that was made for another problem. A layout suits only about its own volume, and
 * would trap the run among too many or too few members, so it fades as the volume changes: by 3 %
 * for each per cent, and never wholly.
 */
function loosen(design: Float64Array, volumeFraction: number, seed?: Float64Array): void {
  const fade = Math.min(0.95, 3 * Math.abs(Math.log(mean(design) / volumeFraction)));
  for (let e = 0; e < design.length; e++) {
    design[e] = Math.max(
      SEED_DENSITY,
      design[e] + fade * ((seed?.[e] ?? volumeFraction) - design[e]),
    );
  }
}

/** A seed takes the place of the even grey, both to start from and to fade towards. */
export function startingDesign(
  problem: Seeded,
  bounds: Bounds,
  start?: Start,
  seed?: Float64Array,
): Float64Array {
  const design = start
    ? resample(start.design, cellShape(problem.domain))
    : (seed?.slice() ?? freshDesign(problem));
  if (start?.warm) loosen(design, problem.volumeFraction, seed);
  for (let e = 0; e < design.length; e++)
    design[e] = clamp(design[e], bounds.lower[e], bounds.upper[e]);
  return design;
}
