import { NumericalError } from '../core/errors.ts';
import { clamp, dot, norm } from '../core/numbers.ts';
import type { Restraints } from '../linalg/tree.ts';
import type { LinearSystem } from '../linalg/linear-system.ts';
import type { Block, Workspace } from '../linalg/workspace.ts';
import { cellCount, type Grid } from '../mesh/grid.ts';
import type { Accelerator } from './accelerator.ts';
import { CellOperator } from './cell-operator.ts';
import { vCycle, type Cycle } from './cycle.ts';
import { FineLevel } from './fine-level.ts';
import { Lattice } from './lattice.ts';
import { coarseGrids } from './plan.ts';

export interface Effort {
  /** The error that may be left, over the solution, in the energy norm. */
  tolerance: number;
  maxSteps: number;
  accelerator?: Accelerator;
}

/** Conjugate gradients in double precision, preconditioned by a multigrid cycle in single. */
export class Multigrid implements LinearSystem {
  readonly name = 'multigrid-cg';
  readonly cellCount: number;
  /** Of the last solve. */
  steps = 0;
  private readonly lattice: Lattice;
  private readonly operator: CellOperator;
  private readonly fine: FineLevel;
  private readonly cycle: Cycle;
  /** The matrix is divided by this, so that single precision can hold it in any units. */
  private readonly unit: number;
  private readonly state: Block<Float64Array>;
  private readonly residual: Block<Float64Array>;
  private readonly direction: Block<Float64Array>;
  private readonly product: Block<Float64Array>;
  private readonly sums: Block<Float64Array>;

  constructor(
    private readonly workspace: Workspace,
    grid: Grid,
    cellMatrix: Float64Array,
    restraints: Restraints,
    private readonly effort: Effort,
  ) {
    const components = Math.sqrt(cellMatrix.length) / 2 ** grid.cells.length;
    this.cellCount = cellCount(grid);
    this.unit = cellMatrix[0];
    this.lattice = new Lattice(grid.cells, components);
    const matrix = cellMatrix.map((entry) => entry / this.unit);
    this.operator = new CellOperator(workspace, this.lattice, matrix, restraints, this.unit);
    this.fine = new FineLevel(workspace, this.operator);
    this.cycle = vCycle(workspace, this.fine, coarseGrids(grid, components), effort.accelerator);
    this.sums = workspace.reals(2);
    [this.state, this.residual, this.direction, this.product] = [0, 1, 2, 3].map(() =>
      workspace.reals(this.lattice.length),
    );
  }

  factor(scales: Float64Array): void {
    this.operator.setScales(scales);
    this.cycle.update();
  }

  solve(rightSide: Float64Array, solution: Float64Array): void {
    const { state, residual, direction, product, fine, cycle, lattice, sums } = this;
    const [x, r, p, q] = [state, residual, direction, product].map(({ address }) => address);
    const [singleR, z] = [fine.load.address, fine.state.address];
    const { overlaps, turn, advance } = this.workspace.kernels;
    const { tolerance, maxSteps } = this.effort;
    let energy = this.begin(rightSide, solution);
    // The cycle gets r over its first size, which single precision can hold.
    const size = norm(residual.array) || 1;
    const [from, to] = [residual.array, fine.load.array];
    for (let i = 0; i < from.length; i++) to[i] = from[i] / size;

    for (let step = 0, alpha = 0, previous = 1; ; step++) {
      cycle.apply();
      // rᵀz estimates the error's energy.
      overlaps(r, q, z, lattice.length, sums.address);
      const [error, overlap] = sums.array;
      this.steps = step;
      if (error >= 0 && size * error <= tolerance ** 2 * energy) break;
      if (!(error > 0) || step >= maxSteps)
        throw new NumericalError(
          `The multigrid solver did not converge in ${step} steps. Make the void stiffer, the cells more ` +
            'nearly cubic or the filter wider, or raise solver.maxSteps.',
        );
      this.workspace.reportProgress?.(
        clamp(Math.log((size * error) / energy) / (2 * Math.log(tolerance)), 0, 0.99),
      );

      // p = z + β p, with Polak and Ribière's β, which forgives the cycle's rounding.
      turn(p, q, z, lattice.length, (-alpha * overlap) / previous);
      this.operator.multiply(direction, product);
      alpha = error / dot(direction.array, product.array);
      // x += α p and r −= α q, where q = K p.
      advance(x, r, p, q, singleR, lattice.length, alpha, 1 / size);
      energy += alpha * error;
      previous = error;
    }
    lattice.gather(state.array, solution);
  }

  addProducts(sums: Float64Array, weight: number, left: Float64Array, right: Float64Array): void {
    const products = this.product.array.fill(weight * this.unit);
    this.lattice.scatter(left, this.state.array);
    this.lattice.scatter(right, this.direction.array);
    this.operator.products(this.state, this.direction, this.product);
    this.lattice.forEachRow(false, (first, place, count) => {
      for (let x = 0; x < count; x++) sums[first + x] += products[place + x];
    });
  }

  /** Starts from the best multiple of the guess, and returns its energy xᵀ K x. */
  private begin(rightSide: Float64Array, guess: Float64Array): number {
    const [x, r, q] = [this.state.array, this.residual.array, this.product.array.fill(0)];
    this.lattice.scatter(rightSide, r);
    this.lattice.scatter(guess, x);
    for (const { place, stiffness } of this.operator.anchors)
      if (stiffness === Infinity) r[place] = x[place] = 0;
    this.operator.multiply(this.state, this.product);
    const work = dot(x, r) / this.unit;
    const multiple = work / dot(x, q) || 0;
    for (let i = 0; i < x.length; i++) {
      x[i] *= multiple;
      r[i] = r[i] / this.unit - multiple * q[i];
    }
    return multiple * work;
  }
}
