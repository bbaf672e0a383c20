// One cell's part of the Lagrangian λᵀ R(χ, u): its gradient and its Hessian, for one control point.
import { dot, largestSize } from '../../core/numbers.ts';
import type { CellKernel } from '../../fem/assembly/solid.ts';
import { bendShapes, FADE, Gradient, type Filling } from '../../physics/third-medium.ts';
import type { DesignField } from './design-field.ts';
import type { Rig } from './rig.ts';

/** The elastic tangent is differenced over this share of a cell's present thickness. */
const DIFFERENCE = 1e-4;

export class CoupledCell {
  /** R, and K = ∂R/∂u by columns. */
  readonly force = new Float64Array(16);
  readonly tangent = new Float64Array(256);
  /** For each corner's χ: ∂R/∂χ, and ∂(Kᵀλ)/∂χ. */
  readonly forceDerivatives = [0, 1, 2, 3].map(() => new Float64Array(16));
  readonly mixed = [0, 1, 2, 3].map(() => new Float64Array(16));
  /** ∂(Kᵀλ)/∂u */
  readonly curvature = new Float64Array(256);
  private readonly elastic: CellKernel;
  /** The forces are linear in the filling, so its derivative by a corner's χ gives theirs. */
  private readonly byCorner: { filling: Filling; kernel: CellKernel }[];
  private readonly scratch = new Float64Array(256);

  constructor(
    private readonly rig: Rig,
    private readonly field: DesignField,
  ) {
    const { stiffness } = rig.filling;
    const blank = (): Float64Array => new Float64Array(stiffness.length);
    this.elastic = rig.kernelOf({ stiffness, voidness: blank() });
    this.byCorner = [0, 1, 2, 3].map(() => {
      const filling = { stiffness: blank(), voidness: blank() };
      return { filling, kernel: rig.kernelOf(filling) };
    });
  }

  setLevel(level: Float64Array): void {
    const { field, rig } = this;
    field.fill(level, rig.filling);
    const derivatives = field.filling(level, 1);
    this.byCorner.forEach(({ filling }, corner) => {
      for (let k = 0; k < derivatives.stiffness.length; k++) {
        const shape = field.values[4 * (k % 9) + corner];
        filling.stiffness[k] = shape * derivatives.stiffness[k];
        filling.voidness[k] = shape * derivatives.voidness[k];
      }
    });
  }

  /** The second derivatives only if they are wanted. */
  evaluate(cell: number, u: Float64Array, adjoint: Float64Array, second: boolean): void {
    const { scratch, mixed } = this;
    if (second) {
      this.setElasticCurvature(cell, u, adjoint);
      this.addVoidCurvature(cell, u, adjoint);
    }
    this.rig.exact(cell, u, this.force, this.tangent);
    this.byCorner.forEach(({ kernel }, corner) => {
      kernel(cell, u, this.forceDerivatives[corner], second ? scratch : undefined);
      for (let b = 0; second && b < 16; b++) {
        mixed[corner][b] = 0;
        for (let a = 0; a < 16; a++) mixed[corner][b] += scratch[16 * b + a] * adjoint[a];
      }
    });
  }

  /** The third derivative of an energy is symmetric, so this is the tangent's derivative along λ. */
  private setElasticCurvature(cell: number, u: Float64Array, adjoint: Float64Array): void {
    const { curvature, scratch, force, rig } = this;
    const way = adjoint.map((value, a) => value - adjoint[a % 2]);
    const F = new Gradient();
    let least = 1;
    for (let point = 0; point < 9; point++)
      least = Math.min(least, F.read(rig.table, point, u, 1).determinant);
    const step = (DIFFERENCE * least * rig.cellSide) / (largestSize(way) || 1);
    const moved = (by: number): Float64Array => u.map((value, a) => value + by * way[a]);
    this.elastic(cell, moved(step), force, curvature);
    this.elastic(cell, moved(-step), force, scratch);
    for (let k = 0; k < 256; k++) curvature[k] = (curvature[k] - scratch[k]) / (2 * step);
  }

  /** The Hessian of exp(−5 J) s, in which s = Hu ⋮ Hλ is linear in u, and J quadratic. */
  private addVoidCurvature(cell: number, u: Float64Array, adjoint: Float64Array): void {
    const { table, moduli, thickness, filling } = this.rig;
    const { gradients: g, weights } = table;
    const [F, bend, squeeze] = [new Gradient(), new Float64Array(16), new Float64Array(16)];
    for (let point = 0, first = 0; point < 9; point++, first += 16) {
      const voidness = filling.voidness[9 * cell + point];
      if (voidness === 0) continue;
      const fade = Math.exp(-FADE * F.read(table, point, u, 1).determinant);
      const weight = -FADE * thickness * weights[point] * moduli.bending * voidness * fade;
      F.crossShapes(table, point, squeeze);
      bendShapes(table, point, adjoint, bend);
      const s = dot(bend, u);
      for (let b = 0; b < 16; b++) {
        for (let a = 0; a < 16; a++) {
          const twist =
            (a ^ b) & 1 ? g[first + a] * g[first + b] - g[first + (a ^ 1)] * g[first + (b ^ 1)] : 0;
          this.curvature[16 * b + a] +=
            weight *
            (s * (twist - FADE * squeeze[a] * squeeze[b]) +
              squeeze[a] * bend[b] +
              bend[a] * squeeze[b]);
        }
      }
    }
  }
}
