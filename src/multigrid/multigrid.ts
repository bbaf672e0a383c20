import { NumericalError } from '../core/errors.ts';
import { clamp, dot, norm } from '../core/numbers.ts';
import type { LinearSystem } from '../linalg/linear-system.ts';
import type { Restraints } from '../linalg/tree.ts';
import type { Workspace } from '../linalg/workspace.ts';
import { cellCount, type Grid } from '../mesh/grid.ts';
import type { Accelerator } from './accelerator.ts';
import { CellOperator } from './cell-operator.ts';
import { vCycle } from './cycle.ts';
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
export function multigridSystem(
  workspace: Workspace,
  grid: Grid,
  cellMatrix: Float64Array,
  restraints: Restraints,
  { tolerance, maxSteps, accelerator }: Effort,
): LinearSystem & { steps: number } {
  const components = Math.sqrt(cellMatrix.length) / 2 ** grid.cells.length;
  // The matrix is divided by this, so that single precision can hold it in any units.
  const [unit] = cellMatrix;
  const lattice = new Lattice(grid.cells, components);
  const matrix = cellMatrix.map((entry) => entry / unit);
  const operator = new CellOperator(workspace, lattice, matrix, restraints, unit);
  const fine = new FineLevel(workspace, operator);
  const cycle = vCycle(workspace, fine, coarseGrids(grid, components), accelerator);
  const [state, residual, direction, product] = [0, 1, 2, 3].map(() =>
    workspace.reals(lattice.length),
  );
  const pair = workspace.reals(2);

  function factor(scales: Float64Array): void {
    operator.setScales(scales);
    cycle.update();
  }

  /** Starts from the best multiple of the guess, and returns its energy xᵀ K x. */
  function begin(rightSide: Float64Array, guess: Float64Array): number {
    const [x, r, q] = [state.array, residual.array, product.array.fill(0)];
    lattice.scatter(rightSide, r);
    lattice.scatter(guess, x);
    for (const { place, stiffness } of operator.anchors)
      if (stiffness === Infinity) r[place] = x[place] = 0;
    operator.multiply(state, product);
    const work = dot(x, r) / unit;
    const multiple = work / dot(x, q) || 0;
    for (let i = 0; i < x.length; i++) {
      x[i] *= multiple;
      r[i] = r[i] / unit - multiple * q[i];
    }
    return multiple * work;
  }

  function solve(rightSide: Float64Array, solution: Float64Array): void {
    const [x, r, p, q] = [state, residual, direction, product].map(({ address }) => address);
    const [singleR, z] = [fine.load.address, fine.state.address];
    const { overlaps, turn, advance } = workspace.kernels;
    let energy = begin(rightSide, solution);
    // The cycle gets r over its first size, which single precision can hold.
    const size = norm(residual.array) || 1;
    const [from, to] = [residual.array, fine.load.array];
    for (let i = 0; i < from.length; i++) to[i] = from[i] / size;

    for (let step = 0, alpha = 0, previous = 1; ; step++) {
      cycle.apply();
      // rᵀz estimates the error's energy.
      overlaps(r, q, z, lattice.length, pair.address);
      const [error, overlap] = pair.array;
      system.steps = step;
      if (error >= 0 && size * error <= tolerance ** 2 * energy) break;
      if (!(error > 0) || step >= maxSteps)
        throw new NumericalError(
          `The multigrid solver did not converge in ${step} steps. Make the void stiffer, the cells more ` +
            'nearly cubic or the filter wider, or raise solver.maxSteps.',
        );
      workspace.reportProgress?.(
        clamp(Math.log((size * error) / energy) / (2 * Math.log(tolerance)), 0, 0.99),
      );

      // p = z + β p, with Polak and Ribière's β, which forgives the cycle's rounding.
      turn(p, q, z, lattice.length, (-alpha * overlap) / previous);
      operator.multiply(direction, product);
      alpha = error / dot(direction.array, product.array);
      // x += α p and r −= α q, where q = K p.
      advance(x, r, p, q, singleR, lattice.length, alpha, 1 / size);
      energy += alpha * error;
      previous = error;
    }
    lattice.gather(state.array, solution);
  }

  function addProducts(
    sums: Float64Array,
    weight: number,
    left: Float64Array,
    right: Float64Array,
  ): void {
    const products = product.array.fill(weight * unit);
    lattice.scatter(left, state.array);
    lattice.scatter(right, direction.array);
    operator.products(state, direction, product);
    lattice.forEachRow(false, (first, place, count) => {
      for (let x = 0; x < count; x++) sums[first + x] += products[place + x];
    });
  }

  const name = 'multigrid-cg';
  // `steps` are those of the last solve.
  const system = { name, cellCount: cellCount(grid), steps: 0, factor, solve, addProducts };
  return system;
}
