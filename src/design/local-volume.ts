import type { Operation } from '../core/operation.ts';
import type { Workspace } from '../linalg/workspace.ts';
import { cellCount, type Grid } from '../mesh/grid.ts';
import { densityFilter } from './filters.ts';
import { radialConvolution } from './stencil.ts';

/**
 * The local volume fraction: the plain mean over the cells whose centres lie within the radius, the
 * rim included. The domain's edge cuts the disc off.
 */
export function localAverage(workspace: Workspace, grid: Grid, radius: number): Operation {
  // Rounding must not decide on the cells that lie on the rim.
  const reach = radius * (1 + 1e-9);
  const disc = radialConvolution(workspace, grid, reach, (distance) => Number(distance <= reach));
  return densityFilter(disc, cellCount(grid));
}
