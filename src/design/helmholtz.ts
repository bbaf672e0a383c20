import { gridSystem } from '../fem/linear-system.ts';
import { integrateMatrix } from '../fem/rectangle.ts';
import type { Workspace } from '../linalg/workspace.ts';
import { cellCount, cellSize, gridConnectivity, nodeCount, type Grid } from '../mesh/grid.ts';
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
  const mass = integrateMatrix(sides, 4, ({ value }, a, b) => value[a] * value[b]);
  const { solver } = gridSystem(
    workspace,
    grid,
    mass.map((entry, k) => entry + diffusion[k]),
  );
  solver.factor(new Float64Array(cellCount(grid)).fill(1 / (sides[0] * sides[1])));
  const { cellNodes } = gridConnectivity(grid);
  const nodal = new Float64Array(nodeCount(grid));

  return (source, target) => {
    nodal.fill(0);
    for (let k = 0; k < cellNodes.length; k++) nodal[cellNodes[k]] += source[k >> 2] / 4;
    solver.solve(nodal, nodal);
    target.fill(0);
    for (let k = 0; k < cellNodes.length; k++) target[k >> 2] += nodal[cellNodes[k]] / 4;
  };
}
