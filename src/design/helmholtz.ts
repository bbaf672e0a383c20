import { integrateMatrix } from '../fem/elements/box-element.ts';
import { gridSystem, USUAL_SOLVER } from '../fem/solve/grid-system.ts';
import type { Workspace } from '../linalg/workspace.ts';
import {
  cellCount,
  cellSize,
  cornerOffsets,
  forEachCell,
  nodeCount,
  product,
  type Grid,
} from '../mesh/grid.ts';
import { conductionMatrix } from '../physics/conduction.ts';
import type { Convolution } from './stencil.ts';

/**
 * Smoothing by −R² ∇²x̃ + x̃ = x with no flux through the edges (Lazarov and Sigmund 2011), where
 * R = radius / (2√3) matches the cone of that radius. It keeps the volume, and once factored its
 * cost does not depend on the radius.
 */
export function helmholtzConvolution(
  workspace: Workspace,
  grid: Grid,
  radius: number,
): Convolution {
  const sides = cellSize(grid);
  const diffusion = conductionMatrix(sides, radius ** 2 / 12);
  const mass = integrateMatrix(sides, 1, ({ value }, a, b) => value[a] * value[b]);
  const matrix = mass.map((entry, k) => (entry + diffusion[k]) / product(sides));
  // A filter must be linear, so an iterative solve goes on almost to rounding.
  const system = gridSystem(workspace, grid, matrix, {}, { ...USUAL_SOLVER, tolerance: 1e-10 });
  system.factor(new Float64Array(cellCount(grid)).fill(1));
  const corners = cornerOffsets(grid);
  const nodal = new Float64Array(nodeCount(grid));

  return (source, target) => {
    nodal.fill(0);
    forEachCell(grid, (cell, first) => {
      for (const corner of corners) nodal[first + corner] += source[cell] / corners.length;
    });
    system.solve(nodal, nodal);
    forEachCell(grid, (cell, first) => {
      target[cell] = 0;
      for (const corner of corners) target[cell] += nodal[first + corner] / corners.length;
    });
  };
}
