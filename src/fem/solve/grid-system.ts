import { NumericalError } from '../../core/errors.ts';
import type { LinearSystem } from '../../linalg/linear-system.ts';
import type { Restraints } from '../../linalg/tree.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellCount, gridConnectivity, type Grid } from '../../mesh/grid.ts';
import { attempt, type Accelerator } from '../../multigrid/accelerator.ts';
import { Multigrid, type Effort } from '../../multigrid/multigrid.ts';
import { directFits, prefersDirect } from '../../multigrid/plan.ts';
import { cellSystem } from './cell-system.ts';

export interface SolverChoice extends Effort {
  type: 'auto' | 'direct' | 'multigrid';
}

export const USUAL_SOLVER: SolverChoice = { type: 'auto', tolerance: 1e-5, maxSteps: 1000 };

/** The largest factor that is made when it is asked for, and when multigrid has failed. */
export const DIRECT_MEGABYTES = 1500;
const RESCUE_MEGABYTES = 800;

function directSystem(
  workspace: Workspace,
  grid: Grid,
  cellMatrix: Float64Array,
  components: number,
  restraints: Restraints,
): LinearSystem {
  if (!directFits(grid, components, DIRECT_MEGABYTES))
    throw new NumericalError(
      'The direct solver has no room for this grid. Lower the resolution, or set solver.type to auto.',
    );
  return cellSystem(workspace, gridConnectivity(grid), components, [cellMatrix], restraints);
}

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

/** The same system, with its sensitivities from an accelerator. */
function accelerated(
  system: LinearSystem,
  accelerator: Accelerator,
  grid: Grid,
  cellMatrix: Float64Array,
): LinearSystem {
  const addProducts = system.addProducts.bind(system);
  system.addProducts = (sums, weight, left, right) =>
    attempt(
      accelerator,
      (other) =>
        other
          .products(grid, cellMatrix, left, right)
          .forEach((value, cell) => (sums[cell] += weight * value)),
      () => addProducts(sums, weight, left, right),
    );
  return system;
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
  const direct = (): LinearSystem =>
    directSystem(workspace, grid, cellMatrix, components, restraints);
  function iterative(): LinearSystem {
    const multigrid = new Multigrid(workspace, grid, cellMatrix, restraints, choice);
    return type === 'auto' && directFits(grid, components, RESCUE_MEGABYTES)
      ? withRescue(multigrid, direct)
      : multigrid;
  }
  // An accelerator can help only multigrid with the solve.
  const cheaper = type === 'auto' && !accelerator && prefersDirect(grid, components);
  const system = type === 'direct' || cheaper || cellCount(grid) === 1 ? direct() : iterative();
  return accelerator ? accelerated(system, accelerator, grid, cellMatrix) : system;
}
