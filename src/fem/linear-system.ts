import { CellMatrices } from '../linalg/cell-matrices.ts';
import { Cholesky, type Restraints } from '../linalg/cholesky.ts';
import { analyse } from '../linalg/fronts.ts';
import type { Workspace } from '../linalg/workspace.ts';
import { gridConnectivity, type Grid } from '../mesh/grid.ts';

/** K(s) u = f with K = Σₑ sₑ kₑ: a linear physics in which the design scales each cell. */
export interface LinearSystem {
  matrices: CellMatrices;
  solver: Cholesky;
}

/** The system of a grid whose cells share one matrix, of 4 × the unknowns per node. */
export function gridSystem(
  workspace: Workspace,
  grid: Grid,
  cellMatrix: Float64Array,
  restraints?: Restraints,
): LinearSystem {
  const analysis = analyse(gridConnectivity(grid), Math.sqrt(cellMatrix.length) / 4);
  const matrices = new CellMatrices(workspace, analysis, cellMatrix);
  return { matrices, solver: new Cholesky(workspace, analysis, matrices, restraints) };
}
