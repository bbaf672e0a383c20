import type { Numbering } from './connectivity.ts';
import type { Block, Workspace } from './workspace.ts';

/** A matrix kₑ for each cell, by columns, held where the kernels can read it. */
export class CellMatrices {
  readonly cellCount: number;
  readonly cellStart: Block<Int32Array>;
  readonly values: Block<Float64Array>;
  readonly valueStart: Block<Int32Array>;
  readonly cellDofs: Block<Int32Array>;
  private readonly left: Block<Float64Array>;
  private readonly right: Block<Float64Array>;
  private readonly products: Block<Float64Array>;
  private readonly scratch: number;
  /** The first arguments of the kernels that walk the cells. */
  private readonly operands: number[];

  /**
   * Cell e's full matrix begins at `values[valueStart[e]]`. Without `valueStart` all cells share
   * one matrix, as on a uniform grid.
   */
  constructor(
    private readonly workspace: Workspace,
    numbering: Numbering,
    values: Float64Array | number,
    valueStart?: Int32Array,
  ) {
    this.cellCount = numbering.cellStart.length - 1;
    this.cellStart = workspace.integers(numbering.cellStart);
    this.cellDofs = workspace.integers(numbering.cellDofs);
    this.values = workspace.reals(values);
    this.valueStart = workspace.integers(valueStart ?? new Int32Array(this.cellCount));
    this.left = workspace.reals(numbering.dofCount);
    this.right = workspace.reals(numbering.dofCount);
    this.products = workspace.reals(this.cellCount);
    this.scratch = workspace.reserve(Math.sqrt(this.values.array.length));
    const blocks = [this.cellStart, this.cellDofs, this.valueStart, this.values];
    this.operands = [this.cellCount, ...blocks.map(({ address }) => address)];
  }

  /** Zeros, with room for a matrix of its own in each cell. */
  static blank(workspace: Workspace, numbering: Numbering): CellMatrices {
    const { cellStart } = numbering;
    const valueStart = new Int32Array(cellStart.length);
    for (let cell = 1; cell < cellStart.length; cell++)
      valueStart[cell] = valueStart[cell - 1] + (cellStart[cell] - cellStart[cell - 1]) ** 2;
    return new CellMatrices(workspace, numbering, valueStart[cellStart.length - 1], valueStart);
  }

  /** target −= (Σₑ kₑ) vector, or the same with the transpose. */
  subtractProduct(target: Float64Array, vector: Float64Array, transposed: boolean): void {
    this.left.array.set(target);
    this.right.array.set(vector);
    this.workspace.kernels.subtractProduct(
      ...this.operands,
      Number(transposed),
      this.right.address,
      this.scratch,
      this.left.address,
    );
    target.set(this.left.array);
  }

  /**
   * Scales s that bring the entries sᵢ Aᵢⱼ sⱼ near 1, whatever the units of the dofs: 1 / √|Aᵢᵢ|,
   * or for a multiplier, whose diagonal is zero, 1 / maxⱼ |Aᵢⱼ| sⱼ.
   */
  equilibrate(scaling: Float64Array): void {
    const [cellStart, unknowns] = [this.cellStart.array, this.cellDofs.array];
    const [valueStart, values] = [this.valueStart.array, this.values.array];
    const sizes = this.left.array.fill(0);
    for (let cell = 0; cell < this.cellCount; cell++) {
      const count = cellStart[cell + 1] - cellStart[cell];
      for (let a = 0; a < count; a++)
        sizes[unknowns[cellStart[cell] + a]] += Math.abs(
          values[valueStart[cell] + a * (count + 1)],
        );
    }
    for (let i = 0; i < sizes.length; i++) scaling[i] = sizes[i] > 0 ? 1 / Math.sqrt(sizes[i]) : 0;

    sizes.fill(0);
    for (let cell = 0; cell < this.cellCount; cell++) {
      const [start, count] = [cellStart[cell], cellStart[cell + 1] - cellStart[cell]];
      for (let a = 0; a < count; a++) {
        const row = unknowns[start + a];
        for (let b = 0; scaling[row] === 0 && b < count; b++) {
          const entry = values[valueStart[cell] + b * count + a] * scaling[unknowns[start + b]];
          sizes[row] = Math.max(sizes[row], Math.abs(entry));
        }
      }
    }
    for (let i = 0; i < sizes.length; i++) scaling[i] ||= 1 / (sizes[i] || 1);
  }

  /** sums[e] += weight × leftₑᵀ kₑ rightₑ, for symmetric kₑ: the derivative of leftᵀ K right by the cell's scale. */
  addProducts(sums: Float64Array, weight: number, left: Float64Array, right: Float64Array): void {
    this.left.array.set(left);
    this.right.array.set(right);
    this.products.array.set(sums);
    this.workspace.kernels.cellProducts(
      ...this.operands,
      this.left.address,
      this.right.address,
      weight,
      this.scratch,
      this.products.address,
    );
    sums.set(this.products.array);
  }
}
