import type { Differentiable } from '../core/operation.ts';
import type { Constraint, Response } from '../optimize/formulation.ts';
import type { Frame } from '../optimize/frame.ts';
import type { Cells } from '../problem/cells.ts';

/** A volume counts as within its budget up to this share of the domain beyond it. */
export const VOLUME_TOLERANCE = 1e-3;

/** A bound on the mean of one of the design's fields. */
export interface VolumeLimit {
  cells: Pick<Cells, 'volumes' | 'mean'>;
  fraction: number;
  /** The fraction is the least, and not the most. */
  lower?: boolean;
  /** The optimizer may aim this far beyond it. */
  slack?: number;
  /** The method holds it by terms of its own, so the optimizer does not see it. */
  penalized?: boolean;
  /** Where that field begins, if the density is followed by others. */
  offset?: number;
  /** The only design variables that the field depends on, unless it is all. */
  variables?: [start: number, end: number];
}

/** By how much the field's mean passes the fraction. */
export function excessOf(
  { cells, fraction, lower, offset = 0 }: VolumeLimit,
  density: Float64Array,
): number {
  const volume = cells.mean(density.subarray(offset, offset + cells.volumes.length));
  return lower ? fraction - volume : volume - fraction;
}

/** n (mean ρ − fraction), the excess in cells, with its gradient by whatever the density is a function of. */
export function volumeExcess(limit: VolumeLimit, density: Differentiable): Response {
  const { cells, lower, slack = 0, offset = 0 } = limit;
  const weights = new Float64Array(density.value.length);
  weights.set(lower ? cells.volumes.map((volume) => -volume) : cells.volumes, offset);
  return {
    value: cells.volumes.length * (excessOf(limit, density.value) - slack),
    gradient: density.pullback(weights).slice(),
  };
}

/** A constraint on the density alone, which takes no solve. */
export interface MaterialConstraint {
  /** A density that is `given` is analysed once, and is no part of a run. */
  at(
    density: Float64Array,
    given: boolean,
  ): { constraint: Constraint } & Partial<Pick<Frame, 'metrics' | 'fields'>>;
  /** Called after each iteration. */
  advance?(): void;
}
