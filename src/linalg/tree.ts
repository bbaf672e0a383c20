import { CellMatrices } from './cell-matrices.ts';
import type { Analysis } from './fronts.ts';
import type { KernelName } from './kernels.ts';
import { Stacks } from './stacks.ts';
import type { Block, Workspace } from './workspace.ts';

export interface Restraints {
  /** Non-zero for each dof that is held at zero. */
  fixed?: Uint8Array;
  /** Added to the matrix's diagonal, by dof: springs to the ground. */
  diagonal?: Float64Array;
}

/** The addresses of two triangular factors, in the order of their use, and of their row exchanges. */
export interface Triangles {
  first: number;
  second: number;
  exchangesBefore?: number;
  exchangesAfter?: number;
}

/** An analysis laid out in a workspace: what Cholesky, L D Lᵀ and L U have in common. */
export class FrontTree {
  readonly stacks: Stacks;
  private readonly fronts: number;
  /** What both factorization kernels take after the range of fronts. */
  private readonly operands: number[];
  /** −1 for dofs that stay out of the system. */
  private readonly slotOfDof: Int32Array;
  private readonly boundarySlots: number;
  private readonly sums: number;
  private readonly vector: Block<Float64Array>;

  constructor(
    private readonly workspace: Workspace,
    private readonly analysis: Analysis,
    matrices: CellMatrices,
    triangleCount: number,
    { fixed, diagonal }: Restraints = {},
  ) {
    // Fixed dofs and padding keep their slots, as rows of the identity matrix.
    const slots = analysis.slotOfDof.slice();
    const slotDiagonal = new Float64Array(analysis.slotCount).fill(1);
    for (let dof = 0; dof < slots.length; dof++) {
      if (fixed?.[dof]) slots[dof] = -1;
      if (slots[dof] >= 0) slotDiagonal[slots[dof]] = diagonal?.[dof] ?? 0;
    }
    const cellRows = workspace.integers(analysis.cellRows);
    const rows = cellRows.array;
    for (let k = 0; k < rows.length; k++) if (slots[analysis.cellDofs[k]] < 0) rows[k] = -1;

    this.slotOfDof = slots;
    this.fronts = workspace.integers(analysis.fronts).address;
    this.operands = [
      workspace.integers(analysis.parentRows),
      workspace.integers(analysis.cellOrder),
      matrices.cellStart,
      cellRows,
      matrices.valueStart,
      matrices.values,
      workspace.reals(slotDiagonal),
    ].map(({ address }) => address);
    this.stacks = new Stacks(workspace, analysis, triangleCount);
    this.boundarySlots = workspace.integers(analysis.boundarySlots).address;
    this.vector = workspace.reals(analysis.slotCount);
    this.sums = workspace.reserve(2 * analysis.largestPivotCount);
  }

  /** `own` gives the kernel's last arguments, from its stacks. False if the kernel returns false. */
  factor(kernel: KernelName, own: (stacks: number[]) => number[]): boolean {
    const { fronts, operands } = this;
    return this.stacks.factor(kernel, (first, end, stacks) => [
      fronts,
      first,
      end,
      ...operands,
      ...own(stacks),
    ]);
  }

  /** Solves (first) (second)ᵀ x = b. The two arrays may be the same. */
  substitute(triangles: Triangles, rightSide: Float64Array, solution: Float64Array): void {
    const slots = this.slotOfDof;
    const vector = this.vector.array.fill(0);
    for (let i = 0; i < slots.length; i++) if (slots[i] >= 0) vector[slots[i]] = rightSide[i];
    this.workspace.kernels.substitute(
      this.fronts,
      this.analysis.frontCount,
      this.boundarySlots,
      triangles.first,
      triangles.second,
      this.analysis.factorLength,
      triangles.exchangesBefore ?? 0,
      triangles.exchangesAfter ?? 0,
      this.sums,
      this.vector.address,
    );
    for (let i = 0; i < slots.length; i++) solution[i] = slots[i] < 0 ? 0 : vector[slots[i]];
  }
}
