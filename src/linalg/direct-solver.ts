import { NumericalError } from '../core/errors.ts';
import { CellMatrices } from './cell-matrices.ts';
import { Cholesky } from './cholesky.ts';
import type { Connectivity } from './connectivity.ts';
import { analyse, type Analysis } from './fronts.ts';
import { LowerUpper } from './lu.ts';
import type { Block, Workspace } from './workspace.ts';

/** The first two are symmetric. */
export type MatrixKind = 'definite' | 'indefinite' | 'unsymmetric';

/** Residuals, relative to the right side: what refinement aims at, and the most that is usually passed on. */
const AIM = 1e-10;
const LIMIT = 1e-7;

/** Refinement goes on while each round gains at least this factor. */
const LEAST_GAIN = 4;

/** A x = b for A = Σₑ kₑ with a matrix of its own in each cell. No solution goes unchecked. */
export class DirectSolver {
  /** To be filled, by columns, before `factor`. */
  readonly matrices: CellMatrices;
  /** Brings the entries sᵢ Aᵢⱼ sⱼ near 1. */
  readonly scaling: Block<Float64Array>;
  private readonly analysis: Analysis;
  private readonly residual: Float64Array;
  private factors: Cholesky | LowerUpper;

  /** Each node of the mesh is one dof. */
  constructor(
    private readonly workspace: Workspace,
    mesh: Connectivity,
    private kind: MatrixKind,
    private readonly limit = LIMIT,
  ) {
    this.analysis = analyse(mesh, 1);
    this.matrices = CellMatrices.blank(workspace, this.analysis);
    this.scaling = workspace.reals(mesh.nodeCount);
    this.residual = new Float64Array(mesh.nodeCount);
    this.factors = this.factorization();
  }

  get name(): string {
    return this.factors.name;
  }

  factor(): void {
    this.matrices.equilibrate(this.scaling.array);
    this.factors.factor();
  }

  /** The 2-norm of a residual, with each equation scaled to entries near 1 as at the last `factor`. */
  measure(residual: Float64Array): number {
    const scaling = this.scaling.array;
    let sum = 0;
    for (let i = 0; i < residual.length; i++) sum += (scaling[i] * residual[i]) ** 2;
    return Math.sqrt(sum);
  }

  /** One pass through the factors as they stand, with no check. The two arrays may be the same. */
  substitute(rightSide: Float64Array, solution: Float64Array, transposed = false): void {
    this.factors.solve(rightSide, solution, transposed);
  }

  /** Into another array than the right side's. Throws a `NumericalError` rather than be wrong. */
  solve(rightSide: Float64Array, solution: Float64Array, transposed = false): void {
    if (this.refine(rightSide, solution, transposed)) return;
    if (this.kind === 'unsymmetric')
      throw new NumericalError(
        'The equations are too close to singular to solve. Choose milder numbers or another mesh.',
      );
    // Row exchanges may succeed where symmetric elimination has not.
    this.kind = 'unsymmetric';
    this.factors = this.factorization();
    this.factor();
    this.solve(rightSide, solution, transposed);
  }

  /**
   * Iterative refinement: x ← x + (L U)⁻¹ (b − A x). False unless the residual becomes small. The
   * factors may be those of an earlier matrix that is close to the present one.
   */
  refine(rightSide: Float64Array, solution: Float64Array, transposed: boolean): boolean {
    const { residual } = this;
    const whole = this.measure(rightSide);
    solution.fill(0);
    residual.set(rightSide);
    let [error, previous] = [whole, Infinity];
    while (error > AIM * whole && LEAST_GAIN * error < previous) {
      this.factors.solve(residual, residual, transposed);
      for (let i = 0; i < solution.length; i++) solution[i] += residual[i];
      residual.set(rightSide);
      this.matrices.subtractProduct(residual, solution, transposed);
      [error, previous] = [this.measure(residual), error];
    }
    return Number.isFinite(error) && error <= this.limit * whole;
  }

  private factorization(): Cholesky | LowerUpper {
    const { workspace, analysis, matrices, kind } = this;
    return kind === 'definite'
      ? new Cholesky(workspace, analysis, matrices)
      : new LowerUpper(workspace, analysis, matrices, this.scaling, kind === 'indefinite');
  }
}
