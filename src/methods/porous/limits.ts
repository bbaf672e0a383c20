// The limits on the material, as constraints g ≤ 0 on the density.
import { mean } from '../../core/numbers.ts';
import { chain, type Operation } from '../../core/operation.ts';
import { FREE, type PassiveCells } from '../../design/passive.ts';
import { localAverage, powerMean } from '../../design/local-volume.ts';
import { pointwise } from '../../design/pointwise.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { PorousProblem } from './schema.ts';

/** The weight 1 / N_Ψ of the limit on the total volume. At 1 it would drown the compliance. */
const VOLUME_WEIGHT = 0.01;

/** A limit is neared from both sides, so a run with no margin may end this share over. */
const LEAST_SLACK = 0.003;

export interface Limit {
  /** From the density to the constraints. */
  constraints: Operation;
  /** Of each constraint in the augmented Lagrangian. */
  weights: Float64Array;
}

export interface LocalLimit extends Limit {
  /** A multiplier for each cell's disc, from those of the constraints. */
  byCell(density: Float64Array, multipliers: Float64Array): Float64Array;
  isMet(density: Float64Array): boolean;
}

const scaledBy = (factors: Float64Array): Operation =>
  pointwise(factors.length, (input, value, derivative) => {
    for (let e = 0; e < input.length; e++) value[e] = factors[e] * input[e];
    derivative.set(factors);
  });

/**
 * Eq. 5: v = A ρ, among the free cells. A passive region cuts the disc off as the domain's edge does, so kept
 * solid can never make a limit impossible. In passive cells v is 0.
 */
export function localVolumeOf(
  workspace: Workspace,
  { domain, localVolume }: PorousProblem,
  passive: PassiveCells,
): Operation {
  const average = localAverage(workspace, domain, localVolume.radius);
  const free = Float64Array.from(passive, (state) => Number(state === FREE));
  const shares = average(free).value.map((share, e) => (free[e] ? 1 / share : 0));
  return chain(chain(scaledBy(free), average), scaledBy(shares));
}

/** Eq. 6: g = x / limit − 1. */
const excessOver = (limit: number, count: number): Operation =>
  pointwise(count, (input, value, derivative) => {
    for (let j = 0; j < count; j++) value[j] = input[j] / limit - 1;
    derivative.fill(1 / limit);
  });

/** A constraint for every cell (Long et al.), or one for their p-norm (Wu et al.). */
export function localLimit(
  { localVolume: { fraction, margin, aggregate, exponent } }: PorousProblem,
  toLocal: Operation,
  passive: PassiveCells,
): LocalLimit {
  const freeCount = Math.max(1, passive.filter((state) => state === FREE).length);
  const aim = fraction < 1 ? fraction * (1 - margin) : Infinity;
  const limitOn = (measure: Operation, weights: Float64Array): Omit<LocalLimit, 'byCell'> => {
    const constraints = chain(measure, excessOver(aim, weights.length));
    // Within the margin of the aim is within the limit itself.
    const slack = Math.max(margin, LEAST_SLACK);
    return {
      constraints,
      weights,
      isMet: (density) => constraints(density).value.every((g) => g <= slack),
    };
  };
  if (aggregate === 'none') {
    const weights = new Float64Array(passive.length).fill(1 / freeCount);
    return { ...limitOn(toLocal, weights), byCell: (_, multipliers) => multipliers };
  }
  const norm = powerMean(passive.length, freeCount, exponent);
  return {
    // It weighs as much as all the limits that it stands for.
    ...limitOn(chain(toLocal, norm), Float64Array.of(1)),
    // The one multiplier, shared out as the multipliers that would give the same gradient.
    byCell: (density, [multiplier]) =>
      norm(toLocal(density).value).pullback(Float64Array.of(freeCount * multiplier)),
  };
}

/** Eq. 6: g₀ = mean(ρ) / ψ − 1. The paper divides by Σρ, where the domain's volume is meant. */
export function globalLimit({ volumeFraction }: PorousProblem, cellCount: number): Limit {
  const gradient = new Float64Array(cellCount);
  return {
    constraints: (density) => ({
      value: Float64Array.of(mean(density) / volumeFraction - 1),
      pullback: ([weight]) => gradient.fill(weight / (cellCount * volumeFraction)),
    }),
    weights: Float64Array.of(VOLUME_WEIGHT),
  };
}
