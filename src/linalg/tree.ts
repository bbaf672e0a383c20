import type { CellMatrices } from './cell-matrices.ts';
import type { Analysis, Branch } from './fronts.ts';
import type { KernelName } from './kernels.ts';
import type { Block, Workspace } from './workspace.ts';

/** Engines switch to their optimized code only between calls, so the first factorization needs many. */
const FRONTS_PER_CALL = 32;

/** Below so many multiplications, waking a thread costs more than it saves. */
const LEAST_SHARED_COST = 4e6;

export interface Restraints {
  /** Non-zero for each dof that is held at zero. */
  fixed?: Uint8Array;
  /** Added to the matrix's diagonal, by dof: springs to the ground. */
  diagonal?: Float64Array;
}

/** The addresses of two triangular factors, in the order of their use, and of their row exchanges. */
interface Triangles {
  first: number;
  second: number;
  exchangesBefore?: number;
  exchangesAfter?: number;
}

/** An analysis laid out in a workspace: what Cholesky, L D Lᵀ and L U have in common. */
export class FrontTree {
  /** Where the fronts' matrices wait: by thread, and then by triangle. */
  private readonly stacks: Block<Float64Array>[][];
  /** A branch for each thread, then their parents, and so on up to the root. */
  private readonly levels: Branch[][];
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
    const threads = analysis.cost < LEAST_SHARED_COST ? 1 : workspace.threadCount;
    let level = [analysis.root];
    this.levels = [level];
    while (level.length < threads && level.every(({ halves }) => halves.length > 0))
      this.levels.unshift((level = level.flatMap(({ halves }) => halves)));
    this.stacks = level.map(() =>
      Array.from({ length: triangleCount }, () => workspace.reals(analysis.stackLength)),
    );
    this.boundarySlots = workspace.integers(analysis.boundarySlots).address;
    this.vector = workspace.reals(analysis.slotCount);
    this.sums = workspace.reserve(2 * analysis.largestPivotCount);
  }

  /** A factorization needs stacks of zeros, and leaves zeros if it succeeds. */
  clear(): void {
    for (const block of this.stacks.flat()) block.array.fill(0);
  }

  /**
   * Factors all fronts, children first. `own` gives the kernel's last arguments, from its stacks. False as soon as
   * the kernel returns false.
   */
  factor(kernel: KernelName, own: (stacks: number[]) => number[]): boolean {
    const { workspace, levels, fronts, operands } = this;
    const stacksOf = (thread: number): number[] =>
      this.stacks[thread].map(({ address }) => address);
    const inputsOf = (first: number, end: number, thread: number): number[] => [
      fronts,
      first,
      end,
      ...operands,
      ...own(stacksOf(thread)),
    ];
    if (levels.length === 1) {
      for (let first = 0, { end } = this.analysis.root; first < end; first += FRONTS_PER_CALL) {
        const inputs = inputsOf(first, Math.min(first + FRONTS_PER_CALL, end), 0);
        if (workspace.kernels[kernel](...inputs) === 0) return false;
      }
      return true;
    }
    // Each thread factors a subtree on stacks of its own. Their parent's matrix is then the sum of two
    // copies, which is what one thread computes, to the last bit.
    return levels.every((level, height) => {
      const calls = level.map((branch, k) => {
        if (height === 0) return inputsOf(branch.first, branch.end, k);
        const [start, bytes] = [8 * branch.matrixStart, 8 * branch.matrixLength];
        stacksOf((2 * k + 1) << (height - 1)).forEach((other, triangle) =>
          workspace.kernels.absorb(stacksOf(k << height)[triangle] + start, other + start, bytes),
        );
        return inputsOf(branch.end - 1, branch.end, k << height);
      });
      return workspace.inParallel(kernel, calls);
    });
  }

  /** Solves (first) (second)ᵀ x = b. The two arrays may be the same. */
  substitute(triangles: Triangles, rightSide: Float64Array, solution: Float64Array): void {
    const slots = this.slotOfDof;
    const vector = this.vector.array.fill(0);
    for (let i = 0; i < slots.length; i++) if (slots[i] >= 0) vector[slots[i]] = rightSide[i];
    this.workspace.kernels.substitute(
      this.fronts,
      this.analysis.root.end,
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
