import { NumericalError } from '../../core/errors.ts';
import { addScaled } from '../../linalg/dense.ts';
import type { LinearSystem } from '../../linalg/linear-system.ts';
import type { Restraints } from '../../linalg/tree.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellCount, gridConnectivity, type Grid } from '../../mesh/grid.ts';
import { attempt } from '../../multigrid/accelerator.ts';
import { multigridSystem, type Effort } from '../../multigrid/multigrid.ts';
import { directFits, prefersDirect } from '../../multigrid/plan.ts';
import { cellSystem } from './cell-system.ts';

export interface SolverChoice extends Effort {
  type: 'auto' | 'direct' | 'multigrid';
}

export const USUAL_SOLVER: SolverChoice = { type: 'auto', tolerance: 1e-5, maxSteps: 1000 };

/** The largest factor that is made when it is asked for, and when multigrid has failed. */
export const DIRECT_MEGABYTES = 1500;
const RESCUE_MEGABYTES = 800;

/** The first system until it fails, and from then on the second. */
function withRescue(first: LinearSystem, makeSecond: () => LinearSystem): LinearSystem {
  let system = first;
  let scales: Float64Array;
  function attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof NumericalError) || system !== first) throw error;
      system = makeSecond();
      system.factor(scales);
      work();
    }
  }
  return {
    get name() {
      return system.name;
    },
    cellCount: first.cellCount,
    factor: (values) => attempt(() => system.factor((scales = values))),
    solve: (...inputs) => attempt(() => system.solve(...inputs)),
    addProducts: (...inputs) => system.addProducts(...inputs),
  };
}

/** The system of a grid whose cells share one matrix, with the solver that suits its size. */
export function gridSystem(
  workspace: Workspace,
  grid: Grid,
  cellMatrix: Float64Array,
  restraints: Restraints = {},
  choice = USUAL_SOLVER,
): LinearSystem {
  const components = Math.sqrt(cellMatrix.length) / 2 ** grid.cells.length;
  const { type, accelerator } = choice;
  function direct(): LinearSystem {
    if (directFits(grid, components, DIRECT_MEGABYTES))
      return cellSystem(workspace, gridConnectivity(grid), components, [cellMatrix], restraints);
    throw new NumericalError(
      'The direct solver has no room for this grid. Lower the resolution, or set solver.type to auto.',
    );
  }
  function iterative(): LinearSystem {
    const multigrid = multigridSystem(workspace, grid, cellMatrix, restraints, choice);
    return type === 'auto' && directFits(grid, components, RESCUE_MEGABYTES)
      ? withRescue(multigrid, direct)
      : multigrid;
  }
  // An accelerator can help only multigrid with the solve.
  const cheaper = type === 'auto' && !accelerator && prefersDirect(grid, components);
  const system = type === 'direct' || cheaper || cellCount(grid) === 1 ? direct() : iterative();
  // With either solver, it can find the sensitivities.
  const onCpu = system.addProducts.bind(system);
  system.addProducts = (sums, weight, left, right) =>
    attempt(
      accelerator,
      (other) => void addScaled(sums, weight, other.products(grid, cellMatrix, left, right)),
      () => onCpu(sums, weight, left, right),
    );
  return system;
}
