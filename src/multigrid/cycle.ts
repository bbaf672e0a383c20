import type { Workspace } from '../linalg/workspace.ts';
import type { Vector } from '../mesh/grid.ts';
import { attempt, type Accelerator } from './accelerator.ts';
import { CoarsestLevel, StencilLevel } from './coarse-levels.ts';
import type { FineLevel } from './fine-level.ts';
import { galerkin } from './galerkin.ts';
import { Lattice } from './lattice.ts';
import type { Smoother } from './level.ts';
import { transfer } from './transfer.ts';

export interface Cycle {
  /** After the operator's scales have changed. */
  update(): void;
  /** From the fine level's load to its state, which is roughly K⁻¹ times that. */
  apply(): void;
}

export function vCycle(
  workspace: Workspace,
  fine: FineLevel,
  grids: Vector[],
  accelerator?: Accelerator,
): Cycle {
  const lattices = grids.map((cells) => new Lattice(cells, fine.lattice.components));
  const between = lattices.slice(0, -1).map((lattice) => new StencilLevel(workspace, lattice));
  const coarsest = new CoarsestLevel(workspace, lattices[lattices.length - 1]);
  const levels = [fine, ...between];
  const transfers = levels.map((level, k) => transfer(workspace, level, between[k] ?? coarsest));
  const coarsen = galerkin(workspace, fine, [...between, coarsest]);
  /** Stands in for the fine level's own sweeps. */
  let standIn: Smoother | undefined;

  function smooth(depth: number, way: keyof Smoother): void {
    attempt(
      depth === 0 ? accelerator : undefined,
      () => standIn?.[way](),
      () => levels[depth][way](),
    );
  }

  function apply(depth = 0): void {
    if (depth === levels.length) return coarsest.solve();
    smooth(depth, 'descend');
    transfers[depth].restrict();
    apply(depth + 1);
    transfers[depth].prolong();
    smooth(depth, 'ascend');
  }

  function update(): void {
    fine.update();
    coarsen();
    standIn = attempt(
      accelerator,
      (other) => other.smootherFor(fine),
      () => undefined,
    );
  }
  return { update, apply };
}
