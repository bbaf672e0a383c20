import { numberUnknowns, type Connectivity } from '../../linalg/connectivity.ts';
import { DirectSolver } from '../../linalg/direct-solver.ts';
import type { LinearSystem } from '../../linalg/linear-system.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { readyMatrices } from './cell-system.ts';
import { freeCells } from '../assembly/free-cells.ts';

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
  const numbering = numberUnknowns(mesh, components);
  let count = 0;
  const free = Int32Array.from(fixed, (held) => (held ? -1 : count++));
  const [reduced, rows] = freeCells(numbering, { count, free }, mesh.centres);
  const solver = new DirectSolver(workspace, reduced, 'indefinite', MOST_RESIDUAL);
  const whole = readyMatrices(workspace, numbering, cellMatrices);
  const [side, part] = [new Float64Array(count), new Float64Array(count)];

  function factor(scales: Float64Array): void {
    const values = solver.matrices.values.array;
    let entry = 0;
    cellMatrices.forEach((matrix, cell) => {
      const first = numbering.cellStart[cell];
      const size = numbering.cellStart[cell + 1] - first;
      for (let b = 0; b < size; b++)
        for (let a = 0; rows[first + b] >= 0 && a < size; a++)
          if (rows[first + a] >= 0) values[entry++] = scales[cell] * matrix[b * size + a];
    });
    solver.factor();
  }

  function solve(rightSide: Float64Array, solution: Float64Array): void {
    for (let i = 0; i < free.length; i++) if (free[i] >= 0) side[free[i]] = rightSide[i];
    solver.solve(side, part);
    for (let i = 0; i < free.length; i++) solution[i] = free[i] < 0 ? 0 : part[free[i]];
  }

  return {
    get name() {
      return solver.name;
    },
    cellCount: cellMatrices.length,
    factor,
    solve,
    addProducts: whole.addProducts.bind(whole),
  };
}
