import { cellSize, nodeCount, nodesAlong, product, stridesOf, type Grid } from '../../mesh/grid.ts';

/** The axes that cells, faces and edges extend along. */
const SPANS = [
  [[0, 1, 2]],
  [
    [0, 1],
    [0, 2],
    [1, 2],
  ],
  [[0], [1], [2]],
];

/**
 * Each node's share of a load spread uniformly over the nodes given: ∫ Nₐ over the cells that they
 * enclose (a body force), or failing that over the faces or the edges that they join (a traction),
 * or failing that an equal share. The shares sum to 1.
 */
export function uniformShares(grid: Grid, nodes: number[]): number[] {
  const counts = nodesAlong(grid);
  const [strides, sides] = [stridesOf(counts), cellSize(grid)];
  const selected = new Uint8Array(nodeCount(grid));
  for (const node of nodes) selected[node] = 1;
  const weights = new Float64Array(nodes.length > 1 ? selected.length : 0);

  for (const spans of nodes.length > 1 ? SPANS : []) {
    let total = 0;
    for (const axes of spans.filter((span) => span.every((axis) => axis < counts.length))) {
      const corners = axes.reduce(
        (list, axis) => list.flatMap((at) => [at, at + strides[axis]]),
        [0],
      );
      const measure = product(axes.map((axis) => sides[axis]));
      for (const node of nodes) {
        const hasRoom = (axis: number): boolean =>
          Math.floor(node / strides[axis]) % counts[axis] < counts[axis] - 1;
        if (!axes.every(hasRoom) || !corners.every((at) => selected[node + at])) continue;
        for (const at of corners) weights[node + at] += measure;
        total += measure * corners.length;
      }
    }
    if (total > 0) return nodes.map((node) => weights[node] / total);
  }
  return equalShares(grid, nodes);
}

function equalShares(_: Grid, nodes: number[]): number[] {
  return nodes.map(() => 1 / nodes.length);
}

export const SHARES = { uniform: uniformShares, equal: equalShares };
