import type { Numbering } from './connectivity.ts';
import type { Block, Workspace } from './workspace.ts';

/** A symmetric matrix kₑ for each cell, held where the kernels can read it. */
export class CellMatrices {
  readonly cellCount: number;
  readonly cellStart: Block<Int32Array>;
  readonly values: Block<Float64Array>;
  readonly valueStart: Block<Int32Array>;
  private readonly cellUnknowns: Block<Int32Array>;
  private readonly left: Block<Float64Array>;
  private readonly right: Block<Float64Array>;
  private readonly products: Block<Float64Array>;
  private readonly scratch: number;

  /**
   * Cell e's full matrix begins at `values[valueStart[e]]`. Without `valueStart` all cells share
   * one matrix, as on a uniform grid.
   */
  constructor(
    private readonly workspace: Workspace,
    numbering: Numbering,
    values: Float64Array,
    valueStart?: Int32Array,
  ) {
    this.cellCount = numbering.cellStart.length - 1;
    this.cellStart = workspace.integers(numbering.cellStart);
    this.cellUnknowns = workspace.integers(numbering.cellUnknowns);
    this.values = workspace.reals(values);
    this.valueStart = workspace.integers(valueStart ?? new Int32Array(this.cellCount));
    this.left = workspace.reals(numbering.unknownCount);
    this.right = workspace.reals(numbering.unknownCount);
    this.products = workspace.reals(this.cellCount);
    this.scratch = workspace.reserve(Math.sqrt(values.length));
  }

  /** sums[e] += weight × leftₑᵀ kₑ rightₑ, the derivative of leftᵀ K right by the cell's scale. */
  addProducts(sums: Float64Array, weight: number, left: Float64Array, right: Float64Array): void {
    this.left.array.set(left);
    this.right.array.set(right);
    this.products.array.set(sums);
    this.workspace.kernels.cellProducts(
      this.cellCount,
      this.cellStart.address,
      this.cellUnknowns.address,
      this.valueStart.address,
      this.values.address,
      this.left.address,
      this.right.address,
      weight,
      this.scratch,
      this.products.address,
    );
    sums.set(this.products.array);
  }
}
