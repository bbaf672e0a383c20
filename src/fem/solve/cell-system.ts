import { CellMatrices } from '../../linalg/cell-matrices.ts';
import { Cholesky } from '../../linalg/cholesky.ts';
import { numberDofs, type Connectivity, type Numbering } from '../../linalg/connectivity.ts';
import { analyse } from '../../linalg/fronts.ts';
import type { LinearSystem } from '../../linalg/linear-system.ts';
import type { Restraints } from '../../linalg/tree.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { layOutDofs, reductionOf } from '../assembly/free-cells.ts';
import { ReducedSystem } from '../assembly/reduced-system.ts';

/** A matrix for each cell, or one for all. Cells may share an array. */
function readyMatrices(
  workspace: Workspace,
  numbering: Numbering,
  cellMatrices: Float64Array[],
): CellMatrices {
  const starts = new Map<Float64Array, number>();
  let length = 0;
  for (const matrix of new Set(cellMatrices)) {
    starts.set(matrix, length);
    length += matrix.length;
  }
  const valueStart =
    cellMatrices.length > 1
      ? Int32Array.from(cellMatrices, (matrix) => starts.get(matrix) ?? 0)
      : undefined;
  const matrices = new CellMatrices(workspace, numbering, length, valueStart);
  for (const [matrix, start] of starts) matrices.values.array.set(matrix, start);
  return matrices;
}

/** The direct solver on any mesh, with such ready matrices. */
export function cellSystem(
  workspace: Workspace,
  mesh: Connectivity,
  components: number,
  cellMatrices: Float64Array[],
  restraints: Restraints,
): LinearSystem {
  const analysis = analyse(mesh, components);
  const matrices = readyMatrices(workspace, analysis, cellMatrices);
  const solver = new Cholesky(workspace, analysis, matrices, restraints);
  return {
    name: solver.name,
    cellCount: matrices.cellCount,
    factor: solver.factor.bind(solver),
    solve: solver.solve.bind(solver),
    addProducts: matrices.addProducts.bind(matrices),
  };
}

/** A load that lies in void moves a billion times as far as any other, and rounding leaves its residual that much larger. */
const MOST_RESIDUAL = 1e-4;

/** As `cellSystem`, for symmetric matrices that are not definite. It takes one for each cell. */
export function saddleSystem(
  workspace: Workspace,
  mesh: Connectivity,
  components: number,
  cellMatrices: Float64Array[],
  fixed: Uint8Array,
): LinearSystem {
  const numbering = numberDofs(mesh, components);
  const cells = { ...mesh, cellStart: numbering.cellStart, cellNodes: numbering.cellDofs };
  const layout = layOutDofs(cells, reductionOf(fixed));
  const system = new ReducedSystem(workspace, layout, 'indefinite', MOST_RESIDUAL);
  const whole = readyMatrices(workspace, numbering, cellMatrices);
  return {
    get name() {
      return system.solver.name;
    },
    cellCount: cellMatrices.length,
    factor(scales) {
      const add = system.beginAssembly();
      cellMatrices.forEach((matrix, cell) => add(cell, scales[cell], matrix));
      system.solver.factor();
    },
    solve: (rightSide, solution) => solution.set(system.respond(rightSide)),
    addProducts: whole.addProducts.bind(whole),
  };
}
