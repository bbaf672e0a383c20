import { numberDofs, type Connectivity } from '../../linalg/connectivity.ts';
import type { LinearSystem } from '../../linalg/linear-system.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { ReducedSystem } from '../assembly/reduced-system.ts';
import { readyMatrices } from './cell-system.ts';
import { layOutDofs, reductionOf } from '../assembly/free-cells.ts';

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
