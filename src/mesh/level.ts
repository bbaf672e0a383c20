// The level at which a density is cut into solid and void, on the stage and in files alike.
import { mean } from '../core/numbers.ts';
import { areaAbove } from './contour.ts';
import type { Field } from './field.ts';
import { product, stridesOf, type Vector } from './grid.ts';
import { isosurfaceOf } from './isosurface.ts';
import { joinSurfaces, volumeOf } from './surface.ts';

/** A density with its passive cells: 0 or 1 for those, and −1 for the others. */
export interface Design extends Field {
  passive: Int8Array;
}

export interface Level {
  level: number;
  /** Set for a design so evenly grey that no cut comes near its volume. */
  tooGrey?: boolean;
}

/** As shares of the volume: one half is kept within the first, a search ends within the second. */
const [TOLERANCE, AIM, WORST_MISFIT] = [0.01, 0.004, 0.05];

/** A design with less than this share of its volume in grey has an outline, even if that misses the volume. */
const MOSTLY_SHARP = 0.2;

/** Levels are whole thousandths, so that one which is shown can be typed in again. */
const STEPS = 1000;

/**
 * The density to cut at a level. Beside a passive cell it is rescaled, so that 0 and 1 lie equally
 * far from the level. The cut then never passes that cell's face, and meets it where the step is sharp.
 */
export function forCutting({ shape, data, passive }: Design, level: number): Design {
  if (level === 0.5 || !passive.some((state) => state >= 0)) return { shape, data, passive };
  const reach = Math.min(level, 1 - level);
  const rescaled = (value: number): number =>
    level + (reach * (value - level)) / (value < level ? level : 1 - level);
  const counts = shape.toReversed();
  const values = data.slice();
  stridesOf(counts).forEach((stride, axis) => {
    for (let cell = 0, next = stride; next < data.length; cell++, next++) {
      if (passive[cell] === passive[next] || Math.floor(next / stride) % counts[axis] === 0)
        continue;
      values[cell] = rescaled(data[cell]);
      values[next] = rescaled(data[next]);
    }
  });
  return { shape, data: values, passive };
}

/** The share of the box that lies within the cut. */
function shareAbove(design: Design, size: Vector, level: number): number {
  const field = forCutting(design, level);
  if (size.length === 2) return areaAbove(field, level);
  return volumeOf(joinSurfaces(isosurfaceOf(field, size, level))) / product(size);
}

/** The highest step that at least this share of the cells reach: a cut that keeps whole cells. */
function stepByCount(density: Float64Array, share: number): number {
  const counts = new Int32Array(STEPS + 1);
  for (const value of density) counts[Math.floor(STEPS * value)]++;
  let step = STEPS;
  for (let rest = share * density.length; step > 1 && (rest -= counts[step]) > 0;) step--;
  return step;
}

/**
 * One half, if that keeps the volume within 1 %, and otherwise the level that does. Cutting thin or
 * grey members at one half would lose them.
 */
export function levelOf(design: Design, size: Vector, volume = mean(design.data)): Level {
  const excessAt = (step: number): number => shareAbove(design, size, step / STEPS) / volume - 1;
  let best = { step: STEPS / 2, excess: excessAt(STEPS / 2) };
  if (!(Math.abs(best.excess) > TOLERANCE)) return { level: 0.5, tooGrey: volume === 0 };

  // The secant rule, within a bracket. Counting cells gives its second point.
  let [lower, upper] = best.excess > 0 ? [best.step, STEPS] : [0, best.step];
  for (let last = best, guess = stepByCount(design.data, volume); upper - lower > 1;) {
    const step = guess > lower && guess < upper ? guess : (lower + upper) >> 1;
    const excess = excessAt(step);
    if (Math.abs(excess) < Math.abs(best.excess)) best = { step, excess };
    if (Math.abs(excess) <= AIM) break;
    [lower, upper] = excess > 0 ? [step, upper] : [lower, step];
    guess = Math.round(step - (excess * (step - last.step)) / (excess - last.excess));
    last = { step, excess };
  }
  if (Math.abs(best.excess) <= TOLERANCE) return { level: best.step / STEPS };

  // A sharp design loses only its cells' corners, which no level gives back.
  const solidShare = mean(design.data.map((value) => Number(value >= 0.5)));
  if (Math.abs(solidShare / volume - 1) <= WORST_MISFIT) return { level: 0.5 };
  const greyShare = mean(design.data.map((value) => Math.min(value, 1 - value))) / volume;
  if (Math.abs(best.excess) <= WORST_MISFIT || greyShare < MOSTLY_SHARP)
    return { level: best.step / STEPS };
  // Too much is better to look at than nothing.
  return { level: Math.max(1, lower) / STEPS, tooGrey: true };
}
