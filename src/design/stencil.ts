import type { Workspace } from '../linalg/workspace.ts';
import { cellSize, type Grid } from '../mesh/grid.ts';

/** A symmetric linear map of cell fields. The two arrays may be the same. */
export type Convolution = (source: Float64Array, target: Float64Array) => void;

/** The kernel works on this many cells at a time, and may overhang a row by one fewer. */
const BLOCK = 16;

/**
 * target(e) = Σᵢ w(|cₑ − cᵢ|) source(i), over the cells of the grid, where w vanishes beyond the
 * radius. No matrix is stored: one stencil slides over a copy of the field that has a margin of zeros,
 * or if it is periodic, of its far sides.
 * It is the same above and below, and in front and behind, so those rows and layers are added first.
 */
export function radialConvolution(
  workspace: Workspace,
  grid: Grid,
  radius: number,
  weightAt: (distance: number) => number,
  periodic = false,
): Convolution {
  const [columns, rows, layers = 1] = grid.cells;
  const [width, height, depth = 0] = cellSize(grid);
  const [reachX, reachY, reachZ = 0] = cellSize(grid).map((side, axis) =>
    Math.min(grid.cells[axis] - 1, Math.floor(radius / side)),
  );
  const stride = 2 * Math.ceil(columns / 2 + reachX);
  const sheet = (rows + 2 * reachY) * stride;
  const foldedSheet = (reachY + 1) * stride;

  const offsets = [];
  const weights = [];
  for (let z = 0; z <= reachZ; z++) {
    for (let y = 0; y <= reachY; y++) {
      for (let x = -reachX; x <= reachX; x++) {
        const weight = weightAt(Math.sqrt((x * width) ** 2 + (y * height) ** 2 + (z * depth) ** 2));
        if (weight <= 0) continue;
        offsets.push(z * foldedSheet + y * stride + x);
        // The middle row and the middle layer are folded onto themselves.
        weights.push(weight / (y === 0 ? 2 : 1) / (z === 0 && reachZ > 0 ? 2 : 1));
      }
    }
  }

  const { foldRows, applyStencil } = workspace.kernels;
  const tapOffsets = workspace.integers(offsets).address;
  const tapWeights = workspace.reals(weights).address;
  const padded = workspace.reals((layers + 2 * reachZ) * sheet);
  const foldedLayers = workspace.reals((reachZ + 1) * sheet).address;
  const folded = workspace.reals((reachZ + 1) * foldedSheet + BLOCK).address;
  const sums = workspace.reals(layers * rows * columns + BLOCK);

  const [moreX, moreY, moreZ] = periodic ? [reachX, reachY, reachZ] : [0, 0, 0];

  function pad(source: Float64Array): void {
    const field = padded.array;
    for (let z = -moreZ; z < layers + moreZ; z++) {
      for (let y = -moreY; y < rows + moreY; y++) {
        const from = (((z + layers) % layers) * rows + ((y + rows) % rows)) * columns;
        const to = (z + reachZ) * sheet + (y + reachY) * stride + reachX;
        for (let x = 0; x < columns; x++) field[to + x] = source[from + x];
        for (let x = 1; x <= moreX; x++) {
          field[to - x] = source[from + columns - x];
          field[to + columns + x - 1] = source[from + x - 1];
        }
      }
    }
  }

  return (source, target) => {
    pad(source);
    for (let layer = 0; layer < layers; layer++) {
      const middle = padded.address + 8 * (layer + reachZ) * sheet;
      if (reachZ > 0) foldRows(middle, sheet, reachZ, foldedLayers);
      for (let row = 0; row < rows; row++) {
        const line = (reachZ > 0 ? foldedLayers : middle) + 8 * (row + reachY) * stride;
        for (let z = 0; z <= reachZ; z++)
          foldRows(line + 8 * z * sheet, stride, reachY, folded + 8 * z * foldedSheet);
        const first = sums.address + 8 * (layer * rows + row) * columns;
        applyStencil(folded + 8 * reachX, first, columns, tapOffsets, tapWeights, weights.length);
      }
    }
    target.set(sums.array.subarray(0, target.length));
  };
}

/** The weights max(0, 1 − d / radius). */
export function coneConvolution(workspace: Workspace, grid: Grid, radius: number): Convolution {
  return radialConvolution(workspace, grid, radius, (distance) => 1 - distance / radius);
}

/** The same for a cell that repeats without end. */
export function periodicConvolution(workspace: Workspace, grid: Grid, radius: number): Convolution {
  return radialConvolution(workspace, grid, radius, (distance) => 1 - distance / radius, true);
}

/** Bruns and Tortorelli's bell: a standard deviation of a third of the radius, at which it is cut off. */
export function gaussianConvolution(workspace: Workspace, grid: Grid, radius: number): Convolution {
  const reach = radius * (1 + 1e-9);
  return radialConvolution(workspace, grid, reach, (distance) =>
    distance > reach ? 0 : Math.exp(-4.5 * (distance / radius) ** 2),
  );
}
