// What a physics brings to the loop under limits: any number of functions of one density.
import { INTERPOLATIONS } from '../../design/interpolation.ts';
import type { PassiveCells } from '../../design/passive.ts';
import type { Field } from '../../mesh/field.ts';
import type { Constraint } from '../../optimize/mma.ts';
import { objectiveOf, type Physics } from '../physics.ts';
import type { DensityProblem } from '../schema.ts';

/** A value with its derivatives, in an array of its own. */
export type Term = Constraint;

/** Its value is a ratio, which must not pass 1. */
export interface Limit extends Term {
  name: string;
  /** It stands for a limit in every cell. The value is their worst, and the derivatives are of terms for the objective. */
  local?: boolean;
  /** By how much it is missed, in words. */
  failure(): string;
}

export interface Findings {
  /** The largest of them is minimized. None, if it is the volume. */
  objectives: Term[];
  limits: Limit[];
  /** The mean share of mass, if all the material must be spent: with nothing to carry but itself, the best structure is none. */
  bulk?: Term;
  metrics: Record<string, number>;
  /** Good until the next analysis. */
  fields: Record<string, () => Field>;
}

export interface Study {
  passive: PassiveCells;
  voidRatio: number;
  system: { readonly name: string };
  /** More material never does harm, so a dilated design need not be analysed. */
  monotone: boolean;
  /** Each series of like designs needs an analyst of its own, since an analyst learns from one design for the next. */
  analyst(): (density: Float64Array, penalty: number) => Findings;
}

export function worstOf<Each extends Term>(terms: Each[]): Each | undefined {
  return terms.reduce<Each | undefined>((a, b) => (a && a.value >= b.value ? a : b), undefined);
}

/** A physics that has one objective, and no limits. */
export function studyOf(problem: DensityProblem, physics: Physics): Study {
  const { passive, voidRatio, system } = physics;
  function analyse(density: Float64Array, penalty: number): Findings {
    const interpolate = INTERPOLATIONS[problem.interpolation](passive.length, penalty, voidRatio);
    const { value, stiffness, pullback } = objectiveOf(physics, interpolate)(density);
    return {
      objectives: [{ value, gradient: pullback(1).slice() }],
      limits: [],
      metrics: physics.metrics?.(value) ?? {},
      fields: physics.fields(stiffness),
    };
  }
  return { passive, voidRatio, system, monotone: true, analyst: () => analyse };
}
