import type { Block, Workspace } from '../linalg/workspace.ts';
import type { Lattice } from './lattice.ts';

/** What a cycle needs of every grid: it is given a right side, and leaves an approximate solution. */
export interface Rung {
  lattice: Lattice;
  load: Block<Float32Array>;
  state: Block<Float32Array>;
}

/** The part of a cycle that a back end may take over. */
export interface Smoother {
  /** From nothing to a smoothed state, and its residual. */
  descend(): void;
  /** Smooths the state again, once the coarser grids have corrected it. */
  ascend(): void;
}

/** A grid that smooths, in single precision. */
export abstract class Level implements Rung, Smoother {
  readonly load: Block<Float32Array>;
  readonly state: Block<Float32Array>;
  /** D⁻¹, with D no less than the matrix; zero where there is no dof. */
  readonly weights: Block<Float32Array>;
  /** It holds the smoother's steps until the residual is wanted. */
  readonly residual: Block<Float32Array>;
  protected readonly product: Block<Float32Array>;
  /**
   * Chebyshev polynomials of the fourth kind (Lottes 2023), which need only an upper bound on the
   * spectrum: step ← keep × step + gain × D⁻¹ r.
   */
  readonly sweeps: { keep: number; gain: number }[];

  constructor(
    protected readonly workspace: Workspace,
    readonly lattice: Lattice,
    degree: number,
  ) {
    this.sweeps = Array.from({ length: degree }, (_, k) => ({
      keep: Math.max(0, 2 * k - 1) / (2 * k + 3),
      gain: (8 * k + 4) / (2 * k + 3),
    }));
    const vector = (): Block<Float32Array> => workspace.singles(lattice.length);
    [this.load, this.state, this.weights, this.residual, this.product] = [0, 1, 2, 3, 4].map(
      vector,
    );
  }

  descend(): void {
    const { residual, load, product, weights } = this;
    this.state.array.fill(0);
    this.smooth(true);
    this.multiply();
    this.workspace.kernels.takeResidual(
      residual.address,
      load.address,
      product.address,
      weights.address,
      4 * this.lattice.length,
    );
  }

  ascend(): void {
    this.smooth(false);
  }

  /** product = A state, into zeros. */
  protected abstract multiply(): void;

  private smooth(fromZero: boolean): void {
    const arrays = [this.state, this.residual, this.load, this.product, this.weights].map(
      ({ address }) => address,
    );
    this.sweeps.forEach(({ keep, gain }, k) => {
      if (k > 0 || !fromZero) this.multiply();
      this.workspace.kernels.relax(...arrays, 4 * this.lattice.length, keep, gain);
    });
  }
}
