import type { DirectSolver, MatrixKind } from '../../linalg/direct-solver.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { assemble } from './assemble.ts';
import type { Constraints, Reduction } from './constraints.ts';
import type { Form } from './form.ts';
import { Jacobian } from './jacobian.ts';
import type { Unknowns } from './unknowns.ts';

/** A boundary value problem: R(u)[w] = 0 for every test function w that the constraints allow. */
export interface Model<Name extends string = string> {
  unknowns: Unknowns<Name>;
  constraints: Constraints;
  form: Form;
  /** Of its Jacobian. */
  kind: MatrixKind;
  /** Then one Newton step solves it. */
  linear?: boolean;
}

/** A model with its solver. Its vectors of free unknowns are short, and its states hold all. */
export class Equations {
  readonly freeCount: number;
  readonly jacobian: Jacobian;
  private readonly reduction: Reduction;
  private readonly whole: Float64Array;

  constructor(
    readonly workspace: Workspace,
    readonly model: Model,
  ) {
    this.reduction = model.constraints.reduction();
    this.freeCount = this.reduction.count;
    this.jacobian = new Jacobian(workspace, model.unknowns, this.reduction, model.kind);
    this.whole = new Float64Array(model.unknowns.count);
  }

  get solver(): DirectSolver {
    return this.jacobian.solver;
  }

  get linear(): boolean | undefined {
    return this.model.linear;
  }

  impose(state: Float64Array): void {
    this.model.constraints.impose(state);
  }

  linearize(state: Float64Array): void {
    this.jacobian.assemble(this.model.form, state);
  }

  residual(state: Float64Array, reduced: Float64Array): void {
    assemble(this.model.unknowns, this.model.form, state, this.whole);
    this.restrict(this.whole, reduced);
  }

  /** Whether a step is within a share of a state, with each unknown scaled as the solver scales it. */
  isNegligible(step: Float64Array, state: Float64Array, share: number): boolean {
    const { free } = this.reduction;
    const scaling = this.jacobian.solver.scaling.array;
    let [change, size] = [0, 0];
    for (let i = 0; i < free.length; i++) {
      if (free[i] < 0) continue;
      change += (step[free[i]] / scaling[free[i]]) ** 2;
      size += (state[i] / scaling[free[i]]) ** 2;
    }
    return change <= share ** 2 * size;
  }

  /** reduced = Tᵀ whole */
  restrict(whole: Float64Array, reduced: Float64Array): void {
    const { free, factor } = this.reduction;
    reduced.fill(0);
    for (let i = 0; i < free.length; i++)
      if (free[i] >= 0) reduced[free[i]] += factor[i] * whole[i];
  }

  /** whole += scale × T reduced */
  advance(whole: Float64Array, scale: number, reduced: Float64Array): void {
    const { free, factor } = this.reduction;
    for (let i = 0; i < free.length; i++)
      if (free[i] >= 0) whole[i] += scale * factor[i] * reduced[free[i]];
  }
}
