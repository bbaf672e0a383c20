// What a density method brings to the core: a physics, and where it departs from the usual.
import type { Field } from '../mesh/field.ts';
import type {
  Constraint,
  Formulation,
  Optimizer,
  Response,
  Stage,
} from '../optimize/formulation.ts';
import type { Frame } from '../optimize/frame.ts';
import type { CriteriaSettings } from '../optimize/optimality-criteria.ts';
import type { StopRule } from '../optimize/stopping.ts';
import type { Period } from '../responses/period.ts';
import type { State } from '../responses/state.ts';
import type { StressModel } from '../responses/stress.ts';
import type { MaterialConstraint, VolumeLimit } from '../responses/volume.ts';
import type { DesignSpace, SpaceOptions } from './design-space.ts';
import type { Settings } from './settings.ts';

/** A physics solved at one density. All gradients are by that density, and all is good until the next solve. */
export interface Solution {
  /** The method's own. The largest is minimized. */
  objectives(): Response[];
  /** The method's own, beside those of the key `limits`. */
  constraints?(): Constraint[];
  /** What limits on compliance, displacement and stress act on. */
  state?: State;
  /** What a limit on frequency acts on. */
  period?(): Period & { mode(): Field };
  /** For the density that the frame shows, which may be one update ahead of the one that was solved. */
  describe(density: Float64Array): Pick<Frame, 'metrics' | 'fields'>;
  /** What makes a finished design of no use, if anything does. */
  fault?(density: Float64Array): string | undefined;
  /** The fault is one that further steps cannot mend. */
  hopeless?: boolean;
}

export interface Physics extends Pick<SpaceOptions, 'cells' | 'leastDesign'> {
  solver: { readonly name: string };
  /** The density has a value for each cell. A method's further fields follow it in the same array. */
  solve(density: Float64Array, penalty: number): Solution;
  /** For each displacement limit, the l of lᵀu. */
  probes?: Float64Array[];
  stress?: StressModel & { toField(stresses: Float64Array): Field };
  /** More material never harms its own objective, so a robust design's dilated copy needs no solve. */
  monotone?: boolean;
  /** Its only load is its own weight. */
  selfWeightOnly?: boolean;
  /** Each solve starts from the last, so each copy of a robust design needs a physics of its own. */
  pathDependent?: boolean;
  /** For a physics that can buckle: whether the last design's state carries over to this density. */
  admits?(density: Float64Array, penalty: number): boolean;
  /** Called after each iteration. */
  advance?(): void;
  warnings?: string[];
  /** The objective's unit, and where the classic optimality criteria do not suit it. */
  unit?: number;
  criteria?: Partial<CriteriaSettings>;
}

export interface DensityModel extends Physics, SpaceOptions {
  /** What the method calls by other keys, or always does in one way. */
  settings?: Partial<Settings>;
  /** Its fields are of the design that was solved, so its frames show that one and not the updated one. */
  showsAnalysed?: boolean;
  /** In place of the one budget of `volumeFraction`. */
  volumeLimits?: VolumeLimit[];
  constraints?: MaterialConstraint[];
  /** Each of these gets what the core would use, and returns what is to be used. */
  space?(usual: DesignSpace, settings: Settings): DesignSpace;
  stages?(usual: Stage[]): Stage[];
  optimizer?(usual: Optimizer, formulation: Formulation): Optimizer;
  stop?(usual: StopRule): StopRule;
  /** The last frame of a run has an outcome, and that of a given design is `given`. */
  decorate?(
    frame: Frame,
    given?: { density: Field<ArrayLike<number>>; design?: Field<ArrayLike<number>> },
  ): Frame;
  /** What is solved for a given design, unless it is the given density on the cells. */
  densityOf?(density: Field<ArrayLike<number>>, design?: Field<ArrayLike<number>>): Float64Array;
}
