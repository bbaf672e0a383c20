import { messageOf } from '../core/errors.ts';
import type { Grid } from '../mesh/grid.ts';
import type { FineLevel } from './fine-level.ts';
import type { Smoother } from './level.ts';

/** How a density becomes a cell's scale. */
export interface MaterialLaw {
  interpolation: 'simp' | 'ramp';
  penalty: number;
  voidRatio: number;
}

/** Another processor, for the work on the finest grid. Any call may throw, and the CPU then does that work. */
export interface Accelerator {
  /** The driver's name for it, and whether it is a software renderer. */
  readonly device: { name: string; software: boolean };
  /** Why it has given up, once it has. */
  fault?: string;
  /** The design that the next solves are for. */
  setDensity(density: Float64Array, law: MaterialLaw): void;
  /** For the present design, once the level has been updated to it. */
  smootherFor(level: FineLevel): Smoother;
  /** leftₑᵀ k rightₑ of every cell. */
  products(
    grid: Grid,
    cellMatrix: Float64Array,
    left: Float64Array,
    right: Float64Array,
  ): Float64Array;
}

/** On the accelerator for as long as that works, and from then on the CPU. */
export function attempt<Value>(
  accelerator: Accelerator | undefined,
  work: (accelerator: Accelerator) => Value,
  fallback: () => Value,
): Value {
  if (!accelerator || accelerator.fault) return fallback();
  try {
    return work(accelerator);
  } catch (error) {
    accelerator.fault = messageOf(error);
    return fallback();
  }
}
