import { dot, mean } from '../core/numbers.ts';
import type { Evaluation, Operation } from '../core/operation.ts';
import type { Constraint } from '../optimize/mma.ts';

/** The material beyond the budget, in cells. */
export interface VolumeLimit extends Constraint {
  /** The same for another design. It may overwrite the density. */
  at(trial: Float64Array): number;
}

export type VolumeMeasure = (
  design: Float64Array,
  density: Evaluation<Float64Array, Float64Array>,
) => VolumeLimit;

/**
 * Without projection the volume is linear in the design: its gradient is found once, and a trial
 * costs a dot product and no filter.
 */
export function volumeMeasure(
  toDensity: Operation,
  linear: boolean,
  fraction: number,
  cellCount: number,
): VolumeMeasure {
  const gradient = new Float64Array(cellCount);
  const excess = (density: Float64Array): number => cellCount * (mean(density) - fraction);
  let known = false;

  return (design, density) => {
    if (!known) gradient.set(density.pullback(gradient.fill(1)));
    known = linear;
    const value = excess(density.value);
    const offset = value - dot(gradient, design);
    return {
      value,
      gradient,
      at: (trial) => (linear ? offset + dot(gradient, trial) : excess(toDensity(trial).value)),
    };
  };
}
