import { NumericalError } from '../core/errors.ts';
import type { CellMatrices } from './cell-matrices.ts';
import type { Analysis } from './fronts.ts';
import { FrontTree, type Restraints } from './tree.ts';
import type { Block, Workspace } from './workspace.ts';

/**
 * Multifrontal Cholesky of K = Σₑ scaleₑ kₑ. Cell matrices go straight into the leaf fronts, so K
 * itself never exists. Factoring and solving allocate nothing.
 */
export class Cholesky {
  readonly name = 'multifrontal-cholesky';
  private readonly tree: FrontTree;
  /** The address of L. */
  private readonly lower: number;
  private readonly scales: Block<Float64Array>;

  constructor(
    workspace: Workspace,
    analysis: Analysis,
    matrices: CellMatrices,
    restraints?: Restraints,
  ) {
    this.tree = new FrontTree(workspace, analysis, matrices, 1, restraints);
    this.scales = workspace.reals(new Float64Array(matrices.cellCount).fill(1));
    this.lower = workspace.reserve(analysis.factorLength);
  }

  /** The scales are 1 until others are given. */
  factor(scales?: Float64Array): void {
    const { tree, lower } = this;
    if (scales) this.scales.array.set(scales);
    if (tree.factor('factorize', ([stack]) => [stack, this.scales.address, lower])) return;
    tree.clear();
    throw new NumericalError(
      'The equations are too close to singular to solve. Make the domain less slender, ' +
        'its cells more nearly square or the void stiffer.',
    );
  }

  /** Solves K x = b with the last factorization. The two arrays may be the same. */
  solve(rightSide: Float64Array, solution: Float64Array): void {
    this.tree.substitute({ first: this.lower, second: this.lower }, rightSide, solution);
  }
}
