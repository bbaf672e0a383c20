import { NumericalError } from '../../core/errors.ts';
import type { Energy, Phase } from './energy.ts';

/**
 * One step that is accepted, and no longer than `most`. `begins` is set on the first of each flow. Times are in
 * units of the patch's height to the fourth power.
 */
export type Stepper = (
  phase: Phase,
  most: number,
  begins: boolean,
) => { phase: Phase; step: number };

export function timeUnit({ patch }: Energy): number {
  return patch.lengths[1] ** 4;
}

export function requireProgress(step: number): void {
  if (step >= 1e-18) return;
  throw new NumericalError(
    'The flow has stalled: no time step is short enough. Lower the elastic weight, raise the interface weight, or start from a higher κ.',
  );
}
