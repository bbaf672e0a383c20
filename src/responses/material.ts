import type { Constraint } from '../optimize/formulation.ts';
import type { Frame } from '../optimize/frame.ts';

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
