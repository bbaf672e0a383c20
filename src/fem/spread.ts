import { cellSize, type Grid } from '../mesh/grid.ts';

/**
 * Each node's share of a load spread uniformly over the nodes given: ∫ Nₐ over the cells that they
 * enclose (a body force), or failing that over the edges that they join (a traction), or failing
 * that an equal share. The shares sum to 1.
 */
export function uniformShares(grid: Grid, nodes: number[]): number[] {
  const perRow = grid.cells[0] + 1;
  const [width, height] = cellSize(grid);
  const selected = new Set(nodes);
  const has = (node: number, right: number, up: number): boolean => {
    const column = (node % perRow) + right;
    return column >= 0 && column < perRow && selected.has(node + right + up * perRow);
  };
  const sides = [-1, 1];

  const area = (node: number): number =>
    sides.flatMap((right) =>
      sides.filter((up) => has(node, right, 0) && has(node, 0, up) && has(node, right, up)),
    ).length;
  const length = (node: number): number =>
    width * sides.filter((right) => has(node, right, 0)).length +
    height * sides.filter((up) => has(node, 0, up)).length;

  for (const measure of [area, length]) {
    const weights = nodes.map(measure);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (total > 0) return weights.map((weight) => weight / total);
  }
  return equalShares(nodes);
}

export function equalShares(nodes: number[]): number[] {
  return nodes.map(() => 1 / nodes.length);
}
