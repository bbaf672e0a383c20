import { NumericalError } from '../core/errors.ts';
import type { CellMatrices } from './cell-matrices.ts';
import type { Analysis } from './fronts.ts';
import type { Block, Workspace } from './workspace.ts';

/** Engines switch to their optimized code only between calls, so the first factorization needs many. */
const FRONTS_PER_CALL = 32;

export interface Restraints {
  /** Non-zero for each unknown that is held at zero. */
  fixed?: Uint8Array;
  /** Added to the matrix's diagonal, by unknown: springs to the ground. */
  diagonal?: Float64Array;
}

/**
 * Multifrontal Cholesky of K = Σₑ scaleₑ kₑ. Cell matrices go straight into the leaf fronts, so K
 * itself never exists. Factoring and solving allocate nothing.
 */
export class Cholesky {
  readonly name = 'multifrontal-cholesky';
  /** −1 for unknowns that stay out of the system. */
  private readonly slotOfUnknown: Int32Array;
  private readonly fronts: number;
  private readonly parentRows: number;
  private readonly boundarySlots: number;
  private readonly cellOrder: number;
  private readonly cellRows: number;
  private readonly diagonal: number;
  private readonly sums: number;
  private readonly factorValues: number;
  private readonly scales: Block<Float64Array>;
  private readonly stack: Block<Float64Array>;
  private readonly vector: Block<Float64Array>;

  constructor(
    private readonly workspace: Workspace,
    private readonly analysis: Analysis,
    private readonly matrices: CellMatrices,
    { fixed, diagonal }: Restraints = {},
  ) {
    // Fixed unknowns and padding keep their slots, as rows of the identity matrix.
    const slots = analysis.slotOfUnknown.slice();
    const slotDiagonal = new Float64Array(analysis.slotCount).fill(1);
    for (let unknown = 0; unknown < slots.length; unknown++) {
      if (fixed?.[unknown]) slots[unknown] = -1;
      if (slots[unknown] >= 0) slotDiagonal[slots[unknown]] = diagonal?.[unknown] ?? 0;
    }
    const cellRows = workspace.integers(analysis.cellRows);
    const rows = cellRows.array;
    for (let k = 0; k < rows.length; k++) if (slots[analysis.cellUnknowns[k]] < 0) rows[k] = -1;

    this.slotOfUnknown = slots;
    this.cellRows = cellRows.address;
    this.diagonal = workspace.reals(slotDiagonal).address;
    this.fronts = workspace.integers(analysis.fronts).address;
    this.parentRows = workspace.integers(analysis.parentRows).address;
    this.boundarySlots = workspace.integers(analysis.boundarySlots).address;
    this.cellOrder = workspace.integers(analysis.cellOrder).address;
    this.scales = workspace.reals(matrices.cellCount);
    this.vector = workspace.reals(analysis.slotCount);
    this.stack = workspace.reals(analysis.stackLength);
    this.sums = workspace.reserve(2 * analysis.largestPivotCount);
    this.factorValues = workspace.reserve(analysis.factorLength);
  }

  factor(scales: Float64Array): void {
    this.scales.array.set(scales);
    for (let first = 0; first < this.analysis.frontCount; first += FRONTS_PER_CALL) {
      if (this.factorFrom(first)) continue;
      this.stack.array.fill(0);
      throw new NumericalError(
        'The equations are too close to singular to solve. Make the domain less slender, ' +
          'its cells more nearly square or the void stiffer.',
      );
    }
  }

  /** Solves K x = b with the last factorization. The two arrays may be the same. */
  solve(rightSide: Float64Array, solution: Float64Array): void {
    const slots = this.slotOfUnknown;
    const vector = this.vector.array.fill(0);
    for (let i = 0; i < slots.length; i++) if (slots[i] >= 0) vector[slots[i]] = rightSide[i];
    this.workspace.kernels.substitute(
      this.fronts,
      this.analysis.frontCount,
      this.boundarySlots,
      this.factorValues,
      this.analysis.factorLength,
      this.sums,
      this.vector.address,
    );
    for (let i = 0; i < slots.length; i++) solution[i] = slots[i] < 0 ? 0 : vector[slots[i]];
  }

  private factorFrom(first: number): boolean {
    const positive = this.workspace.kernels.factorize(
      this.fronts,
      first,
      Math.min(first + FRONTS_PER_CALL, this.analysis.frontCount),
      this.parentRows,
      this.cellOrder,
      this.matrices.cellStart.address,
      this.cellRows,
      this.matrices.valueStart.address,
      this.matrices.values.address,
      this.scales.address,
      this.diagonal,
      this.stack.address,
      this.factorValues,
    );
    return positive !== 0;
  }
}
