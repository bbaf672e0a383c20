// A limit on the material in the disc around each free cell, after Long and others. The equations' numbers are theirs.
import { compose, type Operation } from '../core/operation.ts';
import { powerMean } from '../design/local-volume.ts';
import { FREE } from '../design/passive.ts';
import { scaledBy } from '../design/pointwise.ts';
import { AugmentedLagrangian, type PenaltySettings } from '../optimize/augmented-lagrangian.ts';
import type { Constraint } from '../optimize/formulation.ts';
import type { Cells } from '../problem/cells.ts';
import type { MaterialConstraint } from './volume.ts';

/** The penalties are meant for an objective of this size. */
export const USUAL_OBJECTIVE = 100;

/** They grow faster than the paper's, to suit the shorter continuation of other methods. */
const USUAL_PENALTIES = { initial: 1000, growth: 1.2, largest: 3e6, every: 4 };

/** A limit is neared from both sides, so a run with no margin may end this share over its aim. */
const LEAST_SLACK = 0.003;

/** A design meets the limit up to this far above it. */
export const CLEAR_EXCESS = 0.01;

/** Up to this far under its limit, a local volume counts as near it. */
const BAND = 0.1;

export interface LocalVolume {
  radius: number;
  max: number;
  /** The multipliers aim this share below the limit, so that a run ends within it. */
  margin?: number;
  /** With it, one p-norm stands for all the cells' constraints (Wu and others). */
  exponent?: number;
  penalties?: PenaltySettings;
  /** A run must end within the limit itself, and not just near it. */
  strict?: boolean;
}

/** Eq. 5: v = A ρ among the free cells, and 0 in the others. A passive region cuts the disc off as an edge does. */
export function localVolumeOf(cells: Cells, radius: number): Operation {
  const average = cells.discAverage(radius);
  const free = Float64Array.from(cells.passive, (state) => Number(state === FREE));
  const shares = average(free).value.map((share, e) => (free[e] ? 1 / share : 0));
  return compose(scaledBy(free), average, scaledBy(shares));
}

/** Eqs. 6 to 9: g = v / max − 1 for each cell, and the terms Σ (α h + γ h² / 2) / N. */
export function localVolumeLimit(
  cells: Cells,
  { radius, max, margin = 0.01, exponent, penalties = USUAL_PENALTIES, strict }: LocalVolume,
): MaterialConstraint {
  const count = cells.passive.length;
  const freeCount = cells.passive.filter((state) => state === FREE).length || 1;
  const toLocal = localVolumeOf(cells, radius);
  const norm = exponent ? powerMean(count, freeCount, exponent) : undefined;
  const aim = max < 1 ? max * (1 - margin) : Infinity;
  // The p-norm weighs as much as all the constraints that it stands for.
  const weights = norm ? Float64Array.of(1) : new Float64Array(count).fill(1 / freeCount);
  const lagrangian = new AugmentedLagrangian(weights, penalties);
  const excesses = new Float64Array(weights.length);

  function at(density: Float64Array, given: boolean): ReturnType<MaterialConstraint['at']> {
    const local = toLocal(density);
    const measure = norm?.(local.value);
    const bounded = measure?.value ?? local.value;
    let value = -Infinity;
    for (let j = 0; j < bounded.length; j++) {
      excesses[j] = bounded[j] / aim - 1;
      value = Math.max(value, bounded[j]);
    }
    const terms = lagrangian.terms(excesses);
    const byBounded = terms.pullback(1 / (aim * USUAL_OBJECTIVE));
    const reached = strict ? aim * (1 + Math.max(margin, LEAST_SLACK)) : max + 0.9 * CLEAR_EXCESS;
    const most = given ? max + CLEAR_EXCESS : reached;
    const name = norm ? 'local volume’s p-norm' : 'local volume';
    const constraint: Constraint = {
      value: value / max,
      gradient: local.pullback(measure?.pullback(byBounded) ?? byBounded).slice(),
      terms: { value: terms.value / USUAL_OBJECTIVE, relative: true },
      check: { name, value, limit: max, met: value <= most, percent: true },
      remedies: ['raise the local radius'],
    };

    let [largest, over, near] = [0, 0, 0];
    for (let e = 0; e < count; e++) {
      const volume = local.value[e];
      largest = Math.max(largest, volume);
      if (volume > max + 1e-12) over++;
      else if (volume >= max - BAND && cells.passive[e] === FREE) near++;
    }
    // The p-norm's one multiplier is shared out as the multipliers that would give the same gradient.
    const multipliers = (): Float64Array =>
      measure?.pullback(Float64Array.of(freeCount * lagrangian.multipliers[0])) ??
      lagrangian.multipliers;
    return {
      constraint,
      metrics: {
        largestLocalVolume: largest,
        overLimit: over / freeCount,
        nearLimit: near / freeCount,
      },
      fields: {
        localVolume: () => cells.toField(local.value.slice()),
        ...(!given && {
          multiplier: () => cells.toField(multipliers()),
          price: () => cells.toField(local.pullback(multipliers()).slice()),
        }),
      },
    };
  }
  return { at, advance: () => lagrangian.advance() };
}
