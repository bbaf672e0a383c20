import type { Workspace } from '../linalg/workspace.ts';
import { cellSize, type Grid } from '../mesh/grid.ts';

/** A symmetric linear map of cell fields. The two arrays may be the same. */
export type Convolution = (source: Float64Array, target: Float64Array) => void;

/** The kernel works on this many cells at a time, and may overhang a row by one fewer. */
const BLOCK = 16;

/**
 * target(e) = Σᵢ max(0, 1 − |cₑ − cᵢ| / radius) source(i), over the cells of the grid. No matrix
 * is stored: one stencil slides over a copy of the field that has a margin of zeros. The cone is
 * the same above and below, so those rows are added first, which halves the work.
 */
export function coneConvolution(workspace: Workspace, grid: Grid, radius: number): Convolution {
  const [columns, rows] = grid.cells;
  const [width, height] = cellSize(grid);
  const reachX = Math.min(columns - 1, Math.floor(radius / width));
  const reachY = Math.min(rows - 1, Math.floor(radius / height));
  const stride = 2 * Math.ceil(columns / 2 + reachX);

  const offsets = [];
  const weights = [];
  for (let y = 0; y <= reachY; y++) {
    for (let x = -reachX; x <= reachX; x++) {
      const weight = 1 - Math.sqrt((x * width) ** 2 + (y * height) ** 2) / radius;
      if (weight <= 0) continue;
      offsets.push(y * stride + x);
      // The middle row is folded onto itself.
      weights.push(y === 0 ? weight / 2 : weight);
    }
  }

  const tapOffsets = workspace.integers(offsets).address;
  const tapWeights = workspace.reals(weights).address;
  const padded = workspace.reals((rows + 2 * reachY) * stride);
  const folded = workspace.reals((reachY + 1) * stride + BLOCK).address;
  const sums = workspace.reals(rows * columns + BLOCK);

  return (source, target) => {
    const field = padded.array;
    for (let row = 0, cell = 0; row < rows; row++) {
      const start = (row + reachY) * stride + reachX;
      for (let column = 0; column < columns; column++) field[start + column] = source[cell++];
    }
    for (let row = 0; row < rows; row++) {
      workspace.kernels.foldRows(
        padded.address + 8 * (row + reachY) * stride,
        stride,
        reachY,
        folded,
      );
      workspace.kernels.applyStencil(
        folded + 8 * reachX,
        sums.address + 8 * row * columns,
        columns,
        tapOffsets,
        tapWeights,
        weights.length,
      );
    }
    target.set(sums.array.subarray(0, target.length));
  };
}
