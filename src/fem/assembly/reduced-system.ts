import { DirectSolver, type MatrixKind } from '../../linalg/direct-solver.ts';
import { Workspace } from '../../linalg/workspace.ts';
import type { DofLayout } from './free-cells.ts';

/** Tᵀ (Σₑ kₑ) T with its solver, where u = T û + g. A whole vector holds all dofs, and a reduced one the free. */
export class ReducedSystem<Layout extends DofLayout = DofLayout> {
  readonly solver: DirectSolver;
  readonly freeCount: number;

  constructor(
    readonly workspace: Workspace,
    readonly layout: Layout,
    kind: MatrixKind,
    mostResidual?: number,
  ) {
    this.solver = new DirectSolver(workspace, layout.connectivity, kind, mostResidual);
    this.freeCount = layout.count;
  }

  /** reduced = scale × Tᵀ whole */
  restrict(
    whole: Float64Array,
    reduced: Float64Array = new Float64Array(this.freeCount),
    scale = 1,
  ): Float64Array {
    const { free, factor } = this.layout;
    reduced.fill(0);
    for (let i = 0; i < free.length; i++)
      if (free[i] >= 0) reduced[free[i]] += (factor ? scale * factor[i] : scale) * whole[i];
    return reduced;
  }

  /** whole += scale × T reduced */
  advance(whole: Float64Array, scale: number, reduced: Float64Array): void {
    const { free, factor } = this.layout;
    for (let i = 0; i < free.length; i++)
      if (free[i] >= 0) whole[i] += (factor ? scale * factor[i] : scale) * reduced[free[i]];
  }

  /** T reduced */
  expand(reduced: Float64Array): Float64Array {
    const whole = new Float64Array(this.layout.free.length);
    this.advance(whole, 1, reduced);
    return whole;
  }

  /** K⁻¹ f or K⁻ᵀ f, by the last factors. Both vectors are whole. */
  respond(force: Float64Array, transposed = false): Float64Array {
    const solution = new Float64Array(this.freeCount);
    this.solver.solve(this.restrict(force), solution, transposed);
    return this.expand(solution);
  }

  /** Zeroes the matrix, and returns what adds scale × a cell's own, which is square and kept by columns. */
  beginAssembly(): (cell: number, scale: number, matrix: Float64Array, size?: number) => void {
    const { cellStart, rows, connectivity } = this.layout;
    const valueStart = this.solver.matrices.valueStart.array;
    const values = this.solver.matrices.values.array.fill(0);
    return (cell, scale, matrix, size = cellStart[cell + 1] - cellStart[cell]) => {
      const start = cellStart[cell];
      const count = connectivity.cellStart[cell + 1] - connectivity.cellStart[cell];
      for (let b = 0; b < size; b++) {
        if (rows[start + b] < 0) continue;
        const column = valueStart[cell] + rows[start + b] * count;
        for (let a = 0; a < size; a++) {
          const row = rows[start + a];
          if (row >= 0) values[column + row] += scale * matrix[b * size + a];
        }
      }
    };
  }
}
