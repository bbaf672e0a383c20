// Newton's method at contact, where a full step would turn the last sliver of void inside out.
import { NumericalError } from '../../core/errors.ts';
import { dot, largestSize } from '../../core/numbers.ts';
import { gather, layoutOf } from '../../fem/assembly/solid.ts';
import { Equilibrium } from '../../fem/solve/equilibrium.ts';
import type { Line, NewtonSettings } from '../../fem/solve/newton.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { Gradient } from '../../physics/third-medium.ts';
import type { Rig } from './rig.ts';

/** In one step, no Gauss point may lose more than this share of its volume. */
export const MOST_LOSS = 0.9;

/** A step that is cut to less than this share is not worth taking. */
const LEAST_SHARE = 0.2;

/** A safe step of under this share of a cell is accepted untested, since void may have no descent direction. */
const SHORT = 0.3;

/**
 * The largest share a of the way to u − step at which no point has lost so much of its J. That is the first
 * root of a quadratic, since J(a) = J − a cof F : ∇step + a² det ∇step.
 */
export function safeShare(rig: Rig, state: Float64Array, step: Float64Array, loss: number): number {
  const layout = layoutOf(rig.solid);
  const [u, du] = [new Float64Array(16), new Float64Array(16)];
  const [F, G] = [new Gradient(), new Gradient()];
  let share = 1;
  for (let cell = 0; cell < layout.cellCount; cell++) {
    gather(layout, cell, state, u);
    gather(layout, cell, step, du);
    for (let point = 0; point < 9; point++) {
      const room = loss * F.read(rig.table, point, u, 1).determinant;
      const derivative = F.cross(G.read(rig.table, point, du));
      const root =
        (2 * room) / (derivative + Math.sqrt(derivative * derivative - 4 * G.determinant * room));
      if (root > 0 && root < share) share = root;
    }
  }
  return share;
}

export class PushedBody extends Equilibrium {
  readonly settings: NewtonSettings = {
    tolerance: 1e-4,
    maxSteps: 40,
    search: (line) => this.search(line),
  };
  /** Of the step that was found last: the most of it that is safe, and the work that it begins to release. */
  private cap = 1;
  private descent = 0;
  private trusted = false;
  private lastResidual: Float64Array = new Float64Array();

  constructor(
    workspace: Workspace,
    readonly rig: Rig,
  ) {
    super(workspace, rig.solid);
  }

  override residual(state: Float64Array, residual: Float64Array): void {
    super.residual(state, residual);
    this.lastResidual = residual;
  }

  /** Forces in void are a millionth of those in the solid, so the state is judged by its steps. */
  override isBalanced(residual: Float64Array): boolean {
    return largestSize(residual) === 0;
  }

  isNegligible(step: Float64Array, state: Float64Array, share: number): boolean {
    return (
      largestSize(step) <= share * this.rig.cellSide &&
      safeShare(this.rig, state, this.expand(step), 0.02) === 1
    );
  }

  /** Newton's own step, unless it goes uphill or is soon stopped. Then a convex tangent gives it. */
  override findStep(state: Float64Array, residual: Float64Array, step: Float64Array): void {
    const [term] = this.solid.terms;
    const { exact, convex } = this.rig;
    for (const kernel of [exact, convex]) {
      try {
        term.kernel = kernel;
        this.factor(state);
        // In the softest void, rounding leaves a residual that a checked solve would refuse. A step need not be exact.
        this.solver.refine(residual, step, false);
      } catch (error) {
        if (kernel === exact && error instanceof NumericalError) continue;
        throw error;
      } finally {
        term.kernel = exact;
      }
      this.descent = dot(residual, step);
      this.cap = safeShare(this.rig, state, this.expand(step), MOST_LOSS);
      this.trusted =
        kernel === exact && this.cap === 1 && largestSize(step) < SHORT * this.rig.cellSide;
      if (this.trusted || (this.descent > 0 && this.cap >= LEAST_SHARE)) return;
    }
  }

  /** There is no potential to lower. But the forces' work along the step, by the trapezoid rule, must be a gain. */
  private search(line: Line): number {
    for (let share = this.cap; share > 1e-4 * this.cap; share /= 2) {
      line.moveTo(share);
      const derivative = dot(this.lastResidual, line.step);
      if (this.trusted || derivative > -Math.abs(this.descent)) return share;
    }
    return 0;
  }
}
