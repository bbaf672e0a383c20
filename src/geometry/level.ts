// The level at which a density is cut into solid and void, on the stage and in files alike.
import { clamp, mean } from '../core/numbers.ts';
import { areaAbove } from './contour.ts';
import type { Field } from '../mesh/field.ts';
import { stridesOf, type Vector } from '../mesh/grid.ts';
import { volumeAbove } from './isosurface.ts';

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

/** Levels are whole millionths, and whole thousandths if those will do, so that one which is shown can be typed in again. */
const [STEPS, COARSE_STEP] = [1_000_000, 1000];

/** The stage finds the level for every frame. A search of a 3D design may mesh about this many cells in all. */
const SEARCH_CELLS = 600_000;
const [FEWEST_TRIALS, MOST_TRIALS] = [4, 24];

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
  return size.length === 2 ? areaAbove(field, level) : volumeAbove(field, size, level);
}

/** The highest coarse step that at least this share of the cells reach: a cut that keeps whole cells. */
function stepByCount(density: Float64Array, share: number): number {
  const top = STEPS / COARSE_STEP;
  const counts = new Int32Array(top + 1);
  for (const value of density) counts[Math.floor(top * value)]++;
  let bin = top;
  for (let rest = share * density.length; bin > 1 && (rest -= counts[bin]) > 0;) bin--;
  return bin * COARSE_STEP;
}

/** The guess if it lies within the bracket, and otherwise the middle. */
function stepWithin(lower: number, upper: number, guess: number): number {
  const unit = upper - lower > COARSE_STEP ? COARSE_STEP : 1;
  const [guessed, middle] = [guess, (lower + upper) / 2].map(
    (step) => unit * Math.round(step / unit),
  );
  return guessed > lower && guessed < upper ? guessed : middle;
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
  let [last, guess] = [best, stepByCount(design.data, volume)];
  const affordable = size.length === 2 ? MOST_TRIALS : SEARCH_CELLS / design.data.length;
  for (
    let trial = 0;
    trial < clamp(affordable, FEWEST_TRIALS, MOST_TRIALS) && upper - lower > 1;
    trial++
  ) {
    const step = stepWithin(lower, upper, guess);
    const excess = excessAt(step);
    if (Math.abs(excess) < Math.abs(best.excess)) best = { step, excess };
    if (Math.abs(excess) <= AIM) break;
    [lower, upper] = excess > 0 ? [step, upper] : [lower, step];
    guess = step - (excess * (step - last.step)) / (excess - last.excess);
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
  return {
    level: (lower || Math.min(upper - 1, stepByCount(design.data, volume))) / STEPS,
    tooGrey: true,
  };
}
