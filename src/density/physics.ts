import type { Evaluation, Operation } from '../core/operation.ts';
import type { PassiveCells } from '../design/passive.ts';
import type { Field } from '../mesh/field.ts';
import type { ConstraintCheck } from '../optimize/constraint-check.ts';
import type { Constraint } from '../optimize/mma.ts';
import type { CriteriaSettings } from '../optimize/optimality-criteria.ts';

/** What a method brings to the density loop. */
export interface Physics {
  passive: PassiveCells;
  /** The void's stiffness or conductivity, over the solid's. */
  voidRatio: number;
  /** From each cell's relative stiffness to the value that is minimized. */
  objective: Operation<Float64Array, number>;
  /**
   * For loads that move with the design: puts them in place, before the objective is taken. After the
   * objective's pullback, what it returns adds the derivatives that pass through the loads.
   */
  follow?(density: Float64Array): (gradient: Float64Array) => void;
  /** Whether the last design's state carries over to these stiffnesses. If not, the step to them is cut. */
  bears?(stiffness: Float64Array): boolean;
  /** Limits besides the volume's, at the last evaluation: value / most − 1, with derivatives by the stiffness. They need MMA. */
  limits?(): Constraint[];
  /** The same limits in the problem's own units. */
  constraints?(): ConstraintCheck[];
  /** The first design, if an even one will not do. */
  seed?: Float64Array;
  /** Comes before the filter. */
  mirror?: Operation;
  warnings?: string[];
  /** What makes a finished design of no use, if anything does. */
  fault?(density: Float64Array): string | undefined;
  /** The objective's unit, in which the optimizer's fixed numbers are meant. */
  unit: number;
  system: { readonly name: string };
  /** Of the last evaluation, which was for these relative stiffnesses. */
  fields(stiffness: Float64Array): Record<string, () => Field>;
  metrics?(objective: number): Record<string, number>;
  /** Where the classic update does not suit this objective. */
  criteria?: Partial<CriteriaSettings>;
  leastDesign?: number;
}

export interface Judgement extends Evaluation<Float64Array, number> {
  /** Of each cell, relative to the solid's. */
  stiffness: Float64Array;
  /** From derivatives by the stiffness to derivatives by the density. */
  byDensity(derivatives: Float64Array): Float64Array;
}

/** From the density to the objective: through the stiffness, and through loads that follow the design. */
export function objectiveOf(
  physics: Physics,
  interpolate: Operation,
): (density: Float64Array) => Judgement {
  return (density) => {
    const addLoadSlopes = physics.follow?.(density);
    const stiffness = interpolate(density);
    const objective = physics.objective(stiffness.value);
    return {
      value: objective.value,
      stiffness: stiffness.value,
      byDensity: stiffness.pullback,
      pullback(weight) {
        const gradient = stiffness.pullback(objective.pullback(weight));
        addLoadSlopes?.(gradient);
        return gradient;
      },
    };
  };
}
