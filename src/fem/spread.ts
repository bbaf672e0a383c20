import { cellSize, nodeCount, type Grid } from '../mesh/grid.ts';

/**
 * Each node's share of a load spread uniformly over the nodes given: ∫ Nₐ over the cells that they
 * enclose (a body force), or failing that over the edges that they join (a traction), or failing
 * that an equal share. The shares sum to 1.
 */
export function uniformShares(grid: Grid, nodes: number[]): number[] {
  const perRow = grid.cells[0] + 1;
  const [width, height] = cellSize(grid);
  const selected = new Uint8Array(nodeCount(grid));
  for (const node of nodes) selected[node] = 1;
  /** 1 if the node so many steps away is selected too. */
  const at = (node: number, right: number, up: number): number => {
    const column = (node % perRow) + right;
    return column >= 0 && column < perRow ? (selected[node + right + up * perRow] ?? 0) : 0;
  };
  const cell = (node: number, right: number, up: number): number =>
    at(node, right, 0) * at(node, 0, up) * at(node, right, up);
  const area = (node: number): number =>
    cell(node, 1, 1) + cell(node, -1, 1) + cell(node, 1, -1) + cell(node, -1, -1);
  const length = (node: number): number =>
    width * (at(node, 1, 0) + at(node, -1, 0)) + height * (at(node, 0, 1) + at(node, 0, -1));

  for (const measure of [area, length]) {
    const weights = nodes.map(measure);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (total > 0) return weights.map((weight) => weight / total);
  }
  return equalShares(grid, nodes);
}

function equalShares(_: Grid, nodes: number[]): number[] {
  return nodes.map(() => 1 / nodes.length);
}

export const SHARES = { uniform: uniformShares, equal: equalShares };
