// The first design of a run: fresh, resumed, or a warm start from another problem's design.
import { clamp, mean } from '../core/numbers.ts';
import { seeded } from '../core/random.ts';
import { FREE, type PassiveCells } from '../design/passive.ts';
import { resample, type Field } from '../mesh/field.ts';
import { cellShape, product } from '../mesh/grid.ts';
import type { Bounds } from '../optimize/formulation.ts';
import type { Start } from '../optimize/frame.ts';
import type { Cells } from '../problem/cells.ts';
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

/** A field of the volume fraction, give or take the noise. */
function noisyField({ domain, volumeFraction, initial }: Seeded): Field {
  const random = seeded(initial.seed);
  const patch = Math.min(...domain.size) / NOISE_PATCHES;
  const shape = domain.size.map((side) => Math.min(1000, Math.round(side / patch))).reverse();
  const data = new Float64Array(product(shape)).map(
    () => volumeFraction * (1 + initial.noise * (2 * random() - 1)),
  );
  return { shape, data };
}

/**
 * The one warm start. A layout suits only about its own volume, and would trap the run among too many or too few
 * members. So it fades towards the fresh design: by 3 % for each per cent that the volume changes, and never wholly.
 */
export function warmStart(
  design: Float64Array,
  volumeFraction: number,
  { seed, fade, least = SEED_DENSITY }: Omit<StartOptions, 'cells'> & { least?: number } = {},
): Float64Array {
  const share = fade ?? Math.min(0.95, 3 * Math.abs(Math.log(mean(design) / volumeFraction)));
  return design.map((x, e) => Math.max(least, x + share * ((seed?.[e] ?? volumeFraction) - x)));
}

interface StartOptions {
  /** Unless they are the domain's grid. */
  cells?: Pick<Cells, 'fromField'>;
  /** It takes the place of the even grey, both to start from and to fade towards. */
  seed?: Float64Array;
  /** A fixed share, for a method whose designs hold on to their shape whatever the volume. */
  fade?: number;
}

export function startingDesign(
  problem: Seeded,
  { lower, upper }: Bounds,
  start?: Start,
  options: StartOptions = {},
): Float64Array {
  const { domain, volumeFraction, initial } = problem;
  const read = (field: Field<ArrayLike<number>>): Float64Array =>
    options.cells?.fromField(field) ?? resample(field, cellShape(domain));
  const fresh = (): Float64Array =>
    options.seed ??
    (initial.noise > 0 ? read(noisyField(problem)) : lower.map(() => volumeFraction));
  const given = start ? read(start.design) : fresh();
  const design = start?.warm ? warmStart(given, volumeFraction, options) : given;
  return design.map((x, e) => clamp(x, lower[e], upper[e]));
}
