import { test } from 'vitest';
import { gridSystem } from '../../src/fem/solve/grid-system.ts';
import { uniformShares } from '../../src/fem/elements/spread.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { cellSize, nodePosition } from '../../src/mesh/grid.ts';
import { selectNodes } from '../../src/mesh/regions.ts';
import { box } from '../../src/problem/shapes.ts';
import { conductionMatrix } from '../../src/physics/conduction.ts';
import { expectArraysClose } from '../support/numbers.ts';

test('patch test: oblong cells reproduce T = 3 x − 2 y from its fluxes', () => {
  const grid = { cells: [5, 3], size: [2, 0.7] };
  const heat = new Float64Array(24);
  const edges = [
    [box(2, 0, 2, 0.7), 3 * 0.7],
    [box(0, 0, 0, 0.7), -3 * 0.7],
    [box(0, 0.7, 2, 0.7), -2 * 2],
    [box(0, 0, 2, 0), 2 * 2],
  ];
  for (const [edge, inflow] of edges) {
    const nodes = selectNodes(grid, edge);
    uniformShares(grid, nodes).forEach((share, k) => (heat[nodes[k]] += 5 * inflow * share));
  }
  const fixed = new Uint8Array(24).with(0, 1);
  const solver = gridSystem(new Workspace(), grid, conductionMatrix(cellSize(grid), 5), {
    fixed,
  });
  solver.factor(new Float64Array(15).fill(1));
  solver.solve(heat, heat);
  const exact = Array.from(heat, (_, node) => nodePosition(grid, node)).map(
    ([x, y]) => 3 * x - 2 * y,
  );
  expectArraysClose(heat, exact, 1e-12);
});
