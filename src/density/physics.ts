import type { Operation } from '../core/operation.ts';
import type { KeptCells } from '../design/kept.ts';
import type { Field } from '../mesh/field.ts';
import type { CriteriaSettings } from '../optimize/optimality-criteria.ts';

/** What a method brings to the density loop. */
export interface Physics {
  kept: KeptCells;
  /** The void's stiffness or conductivity, over the solid's. */
  voidRatio: number;
  /** From each cell's relative stiffness to the value that is minimized. */
  objective: Operation<Float64Array, number>;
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
