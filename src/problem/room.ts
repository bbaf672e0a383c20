import { InputError } from '../core/errors.ts';
import type { Grid } from '../mesh/grid.ts';
import { directFits } from '../multigrid/plan.ts';

/** WebAssembly addresses 2³² bytes. */
const WORKSPACE_MEGABYTES = 4290;

/**
 * For a method that has only a direct solver: refuses a grid by its size alone, before anything is allocated.
 * `multiple` is the method's whole workspace over one Cholesky factor with `components` unknowns at each node.
 * It is measured on a small grid and falls slowly on larger ones, so the estimate errs on the safe side.
 */
export function requireRoomToFactor(domain: Grid, components: number, multiple: number): void {
  if (directFits(domain, components, WORKSPACE_MEGABYTES / multiple)) return;
  throw new InputError(
    `There is no room for ${domain.cells.join(' × ')} cells: this method solves directly, and would need over 4 GB. Lower the resolution.`,
    ['domain', 'cells'],
  );
}
