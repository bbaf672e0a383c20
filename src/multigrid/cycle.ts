import type { Workspace } from '../linalg/workspace.ts';
import type { Vector } from '../mesh/grid.ts';
import { attempt, type Accelerator } from './accelerator.ts';
import type { CellOperator } from './cell-operator.ts';
import { CoarsestLevel, StencilLevel } from './coarse-levels.ts';
import { FineLevel } from './fine-level.ts';
import { Galerkin } from './galerkin.ts';
import { Lattice } from './lattice.ts';
import type { Level, Smoother } from './level.ts';
import { Transfer } from './transfer.ts';

/** A V-cycle: from the fine level's load to its state, which is roughly K⁻¹ times that. */
export class Cycle {
  readonly fine: FineLevel;
  /** Stands in for the fine level's own sweeps. */
  private standIn?: Smoother;
  private readonly levels: Level[];
  private readonly coarsest: CoarsestLevel;
  private readonly transfers: Transfer[];
  private readonly galerkin: Galerkin;

  constructor(
    workspace: Workspace,
    operator: CellOperator,
    grids: Vector[],
    private readonly accelerator?: Accelerator,
  ) {
    const lattices = grids.map((cells) => new Lattice(cells, operator.lattice.components));
    const between = lattices.slice(0, -1).map((lattice) => new StencilLevel(workspace, lattice));
    this.fine = new FineLevel(workspace, operator);
    this.coarsest = new CoarsestLevel(workspace, lattices[lattices.length - 1]);
    this.levels = [this.fine, ...between];
    this.transfers = this.levels.map(
      (level, k) => new Transfer(workspace, level, between[k] ?? this.coarsest),
    );
    this.galerkin = new Galerkin(workspace, this.fine, [...between, this.coarsest]);
  }

  /** After the operator's scales have changed. */
  update(): void {
    this.fine.update();
    this.galerkin.update();
    this.standIn = attempt(
      this.accelerator,
      (other) => other.smootherFor(this.fine),
      () => undefined,
    );
  }

  apply(depth = 0): void {
    if (depth === this.levels.length) return this.coarsest.solve();
    this.smooth(depth, 'descend');
    this.transfers[depth].restrict();
    this.apply(depth + 1);
    this.transfers[depth].prolong();
    this.smooth(depth, 'ascend');
  }

  private smooth(depth: number, way: keyof Smoother): void {
    const { standIn, accelerator, levels } = this;
    attempt(
      depth === 0 ? accelerator : undefined,
      () => standIn?.[way](),
      () => levels[depth][way](),
    );
  }
}
