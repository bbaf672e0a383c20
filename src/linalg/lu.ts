import type { CellMatrices } from './cell-matrices.ts';
import type { Analysis } from './fronts.ts';
import { FrontTree } from './tree.ts';
import type { Block, Workspace } from './workspace.ts';

/**
 * Multifrontal P A = L U of A = Σₑ kₑ, on Cholesky's tree. Rows are exchanged only within a front,
 * so the analysis holds whatever the values. A symmetric matrix is factored as L D Lᵀ, at half the
 * cost and with no exchanges: its multipliers, such as pressures, should be numbered last.
 *
 * Either may be inexact. `DirectSolver` adds the check and the refinement.
 */
export class LowerUpper {
  readonly name: string;
  private readonly tree: FrontTree;
  private readonly left: number;
  private readonly right: number;
  private readonly exchanges: number;

  /** S A S is what is factored, with S = diag(scaling). */
  constructor(
    workspace: Workspace,
    analysis: Analysis,
    private readonly matrices: CellMatrices,
    private readonly scaling: Block<Float64Array>,
    symmetric: boolean,
  ) {
    this.name = symmetric ? 'multifrontal-ldlt' : 'multifrontal-lu';
    this.tree = new FrontTree(workspace, analysis, matrices, symmetric ? 1 : 2);
    this.left = workspace.reserve(analysis.factorLength);
    this.right = workspace.reserve(analysis.factorLength);
    this.exchanges = workspace.reserve(analysis.slotCount / 2);
  }

  factor(): void {
    const { tree, left, right, exchanges } = this;
    const rest = [this.matrices.cellDofs.address, this.scaling.address, left, right, exchanges];
    // Padding rows carry 0 × the factors to their parents, so a factorization that overflowed leaves NaN behind.
    tree.clear();
    tree.factor('factorizeGeneral', ([lower, upper = 0]) => [lower, upper, ...rest]);
  }

  /** Solves A x = b, or Aᵀ x = b, with the last factorization. The two arrays may be the same. */
  solve(rightSide: Float64Array, solution: Float64Array, transposed = false): void {
    const { left, right, exchanges } = this;
    const scaling = this.scaling.array;
    for (let i = 0; i < scaling.length; i++) solution[i] = scaling[i] * rightSide[i];
    const triangles = transposed
      ? { first: right, second: left, exchangesAfter: exchanges }
      : { first: left, second: right, exchangesBefore: exchanges };
    this.tree.substitute(triangles, solution, solution);
    for (let i = 0; i < scaling.length; i++) solution[i] *= scaling[i];
  }
}
