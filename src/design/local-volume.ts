import { dot } from '../core/numbers.ts';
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

/** (Σ xᵖ / count)^(1/p), which lies between the mean and the largest. */
export function powerMean(cellCount: number, count: number, exponent: number): Operation {
  const derivatives = new Float64Array(cellCount);
  return (input) => {
    // Relative to the largest, the powers cannot all underflow.
    const largest = input.reduce((most, x) => Math.max(most, x), Number.MIN_VALUE);
    for (let e = 0; e < cellCount; e++) derivatives[e] = (input[e] / largest) ** (exponent - 1);
    const sum = dot(derivatives, input) / largest;
    const ratio = (sum / count) ** (1 / exponent);
    return {
      value: Float64Array.of(largest * ratio),
      pullback: ([weight]) =>
        derivatives.map((derivative) => (sum > 0 ? (weight * derivative * ratio) / sum : 0)),
    };
  };
}
