import type { Connectivity } from './connectivity.ts';

const LEAF_CELLS = 12;

/** A range of `cellOrder`, with the nodes that are eliminated once its halves are done. */
export interface Subtree {
  firstCell: number;
  endCell: number;
  halves?: [Subtree, Subtree];
  nodes: number[];
}

export interface Dissection {
  root: Subtree;
  cellOrder: Int32Array;
}

/** The place nearest the middle of a sorted range that does not part equal coordinates. */
function cleanMiddle(
  sorted: Int32Array,
  coordinate: Float64Array,
  first: number,
  end: number,
): number {
  const middle = (first + end) >> 1;
  for (let distance = 0; 3 * distance < end - first; distance++) {
    const below = middle - distance;
    const above = middle + distance;
    if (coordinate[sorted[above - 1]] < coordinate[sorted[above]]) return above;
    if (coordinate[sorted[below - 1]] < coordinate[sorted[below]]) return below;
  }
  return -1;
}

/** Halves the cells again and again, each time across the axis that cuts the fewest nodes. */
function bisect(mesh: Connectivity): Dissection {
  const { nodeCount, cellStart, cellNodes, centres, leafCells = LEAF_CELLS } = mesh;
  const cellCount = cellStart.length - 1;
  // Within each subtree's range, these stay sorted along their axes.
  const sorted = centres.map((coordinate) =>
    new Int32Array(cellCount).map((_, cell) => cell).sort((a, b) => coordinate[a] - coordinate[b]),
  );
  const nodeMark = new Int32Array(nodeCount);
  const cellMark = new Int32Array(cellCount);
  const spare = new Int32Array(cellCount);
  let mark = 0;

  function countCutNodes(cells: Int32Array, first: number, middle: number, end: number): number {
    mark++;
    let count = 0;
    for (let place = first; place < end; place++) {
      for (let k = cellStart[cells[place]]; k < cellStart[cells[place] + 1]; k++) {
        if (place < middle) nodeMark[cellNodes[k]] = mark;
        else if (nodeMark[cellNodes[k]] === mark) {
          nodeMark[cellNodes[k]] = 0;
          count++;
        }
      }
    }
    return count;
  }

  /** Gives every axis the same two halves as `leader`, each still in its own order. */
  function partition(leader: Int32Array, first: number, middle: number, end: number): void {
    mark++;
    for (let place = first; place < middle; place++) cellMark[leader[place]] = mark;
    for (const cells of sorted) {
      if (cells === leader) continue;
      for (let place = first, low = first, high = middle; place < end; place++) {
        spare[cellMark[cells[place]] === mark ? low++ : high++] = cells[place];
      }
      for (let place = first; place < end; place++) cells[place] = spare[place];
    }
  }

  function split(firstCell: number, endCell: number): Subtree {
    if (endCell - firstCell <= leafCells) return { firstCell, endCell, nodes: [] };
    let best = { cells: sorted[0], middle: (firstCell + endCell) >> 1, cut: Infinity };
    sorted.forEach((cells, axis) => {
      const middle = cleanMiddle(cells, centres[axis], firstCell, endCell);
      const cut = middle < 0 ? Infinity : countCutNodes(cells, firstCell, middle, endCell);
      if (cut < best.cut) best = { cells, middle, cut };
    });
    partition(best.cells, firstCell, best.middle, endCell);
    const halves: Subtree['halves'] = [split(firstCell, best.middle), split(best.middle, endCell)];
    return { firstCell, endCell, halves, nodes: [] };
  }

  return { root: split(0, cellCount), cellOrder: sorted[0] };
}

/** Geometric nested dissection: a node goes to the smallest subtree that holds all its cells. */
export function dissect(mesh: Connectivity): Dissection {
  const { root, cellOrder } = bisect(mesh);
  const firstPlace = new Int32Array(mesh.nodeCount).fill(-1);
  const lastPlace = new Int32Array(mesh.nodeCount);
  cellOrder.forEach((cell, place) => {
    for (let k = mesh.cellStart[cell]; k < mesh.cellStart[cell + 1]; k++) {
      const node = mesh.cellNodes[k];
      if (firstPlace[node] < 0) firstPlace[node] = place;
      lastPlace[node] = place;
    }
  });

  for (let node = 0; node < mesh.nodeCount; node++) {
    if (firstPlace[node] < 0) continue;
    let subtree = root;
    while (subtree.halves) {
      const middle = subtree.halves[0].endCell;
      if (firstPlace[node] < middle && lastPlace[node] >= middle) break;
      subtree = subtree.halves[lastPlace[node] < middle ? 0 : 1];
    }
    subtree.nodes.push(node);
  }
  return { root, cellOrder };
}
