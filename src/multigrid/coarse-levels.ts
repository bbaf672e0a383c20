import { CellMatrices } from '../linalg/cell-matrices.ts';
import { Cholesky } from '../linalg/cholesky.ts';
import { analyse } from '../linalg/fronts.ts';
import type { Block, Workspace } from '../linalg/workspace.ts';
import { cornersOf, gridConnectivity, numberOf, placesAmong, type Vector } from '../mesh/grid.ts';
import { minus } from '../mesh/vectors.ts';
import { slabs, type Lattice } from './lattice.ts';
import { Level, type Rung } from './level.ts';

const DEGREE = 3;

/** A product with fewer entries is over before a thread has woken. */
const LEAST_SHARED = 1e6;

/** A grid whose matrix is put together from those of its cells. */
export interface Assembly {
  lattice: Lattice;
  /** Unless each cell's matrix overwrites its last. */
  begin?(): void;
  add(cell: Vector, matrix: Block<Float64Array>): void;
  finish(): void;
}

/** A grid between the finest and the coarsest. Each node keeps its coupling to all its neighbours. */
export class StencilLevel extends Level implements Assembly {
  private readonly entries: Block<Float32Array>;
  private readonly taps: Block<Int32Array>;
  private readonly corners: Block<Int32Array>;
  /** Where each entry of a cell's matrix goes, from the first entry of its row's node. */
  private readonly targets: Block<Int32Array>;

  constructor(workspace: Workspace, lattice: Lattice) {
    super(workspace, lattice, DEGREE);
    const { cells, components, span } = lattice;
    const around = cells.map(() => 3);
    const steps = placesAmong(around).map((place) => lattice.offsetOf(place.map((k) => k - 1)));
    const taps = steps.flatMap((step) =>
      Array.from({ length: components }, (_, k) => 4 * (step + k * span)),
    );
    const corners = cornersOf(cells.length);
    const order = components * corners.length;
    const targets = new Int32Array(order * order).map((_, entry) => {
      const [row, column] = [Math.floor(entry / order), entry % order];
      const [from, to] = [row, column].map((dof) => corners[Math.floor(dof / components)]);
      const neighbour = minus(to, from).map((step) => step + 1);
      const tap = components * numberOf(around, neighbour) + (column % components);
      return 4 * (components * tap + (row % components));
    });
    this.targets = workspace.integers(targets);
    this.corners = workspace.integers(lattice.cornerOffsets);
    this.taps = workspace.integers(taps);
    this.entries = workspace.singles(lattice.nodeExtent * taps.length * components);
  }

  begin(): void {
    this.entries.array.fill(0);
  }

  add(cell: Vector, matrix: Block<Float64Array>): void {
    const { corners, targets, entries, lattice } = this;
    this.workspace.kernels.addToStencils(
      entries.address,
      entries.array.length / lattice.nodeExtent,
      lattice.offsetOf(cell),
      corners.address,
      corners.array.length,
      targets.address,
      matrix.address,
      matrix.array.length / corners.array.length,
    );
  }

  /** A row's sum of magnitudes bounds it however uneven the design is, with no eigenvalue to estimate. */
  finish(): void {
    const { origin, nodeExtent, span, components } = this.lattice;
    this.workspace.kernels.invertRowSums(
      this.weights.address + 4 * origin,
      4 * nodeExtent,
      4 * span,
      components,
      this.taps.array.length,
      this.entries.address,
    );
  }

  protected multiply(): void {
    const { state, product, taps, entries } = this;
    const { origin, nodeExtent, span, components } = this.lattice;
    const perNode = components * taps.array.length;
    const count = perNode * nodeExtent < LEAST_SHARED ? 1 : this.workspace.threadCount;
    const calls = slabs(nodeExtent, count, 4).map(([first, length]) => [
      state.address + 4 * (origin + first),
      product.address + 4 * (origin + first),
      4 * length,
      4 * span,
      components,
      taps.address,
      taps.array.length,
      entries.address + 4 * perNode * first,
    ]);
    this.workspace.inParallel('multiplyStencils', calls);
  }
}

/** The direct solver, in double precision: the softest motions, such as those of loose islands, end up here. */
export class CoarsestLevel implements Rung, Assembly {
  readonly load: Block<Float32Array>;
  readonly state: Block<Float32Array>;
  private readonly matrices: CellMatrices;
  private readonly solver: Cholesky;
  private readonly vector: Float64Array;

  constructor(
    workspace: Workspace,
    readonly lattice: Lattice,
  ) {
    const analysis = analyse(gridConnectivity(lattice), lattice.components);
    this.matrices = CellMatrices.blank(workspace, analysis);
    this.solver = new Cholesky(workspace, analysis, this.matrices);
    this.vector = new Float64Array(analysis.dofCount);
    this.load = workspace.singles(lattice.length);
    this.state = workspace.singles(lattice.length);
  }

  add(cell: Vector, matrix: Block<Float64Array>): void {
    const { array } = matrix;
    this.matrices.values.array.set(array, array.length * numberOf(this.lattice.cells, cell));
  }

  finish(): void {
    this.solver.factor();
  }

  solve(): void {
    this.lattice.gather(this.load.array, this.vector);
    this.solver.solve(this.vector, this.vector);
    this.lattice.scatter(this.vector, this.state.array);
  }
}
