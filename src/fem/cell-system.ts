import { CellMatrices } from '../linalg/cell-matrices.ts';
import { Cholesky } from '../linalg/cholesky.ts';
import type { Connectivity } from '../linalg/connectivity.ts';
import { analyse } from '../linalg/fronts.ts';
import type { LinearSystem } from '../linalg/linear-system.ts';
import type { Restraints } from '../linalg/tree.ts';
import type { Workspace } from '../linalg/workspace.ts';

/** The direct solver on any mesh, with a ready matrix for each cell, or one for all. Cells may share an array. */
export function cellSystem(
  workspace: Workspace,
  mesh: Connectivity,
  components: number,
  cellMatrices: Float64Array[],
  restraints: Restraints,
): LinearSystem {
  const starts = new Map<Float64Array, number>();
  let length = 0;
  for (const matrix of new Set(cellMatrices)) {
    starts.set(matrix, length);
    length += matrix.length;
  }
  const analysis = analyse(mesh, components);
  const valueStart =
    cellMatrices.length > 1
      ? Int32Array.from(cellMatrices, (matrix) => starts.get(matrix) ?? 0)
      : undefined;
  const matrices = new CellMatrices(workspace, analysis, length, valueStart);
  for (const [matrix, start] of starts) matrices.values.array.set(matrix, start);
  const solver = new Cholesky(workspace, analysis, matrices, restraints);
  return {
    name: solver.name,
    cellCount: matrices.cellCount,
    factor: solver.factor.bind(solver),
    solve: solver.solve.bind(solver),
    addProducts: matrices.addProducts.bind(matrices),
  };
}
