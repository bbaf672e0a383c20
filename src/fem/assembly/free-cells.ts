import type { Connectivity, Numbering } from '../../linalg/connectivity.ts';
import type { Reduction } from './constraints.ts';

/** A leaf front is at its best with about this many unknowns in its cells, shared ones counted again. */
const LEAF_UNKNOWNS = 96;

/**
 * The free unknowns of each cell, and for each of the cell's own unknowns its row among those, or −1.
 * Tied unknowns share a row. An unknown of −1 is padding.
 */
export function freeCells(
  { cellStart, cellUnknowns }: Pick<Numbering, 'cellStart' | 'cellUnknowns'>,
  { count, free }: Pick<Reduction, 'count' | 'free'>,
  centres: Float64Array[],
): [Connectivity, rows: Int32Array] {
  const starts = new Int32Array(cellStart.length);
  const nodes: number[] = [];
  const rows = new Int32Array(cellUnknowns.length).fill(-1);
  const lastPlace = new Int32Array(count).fill(-1);
  for (let cell = 0; cell + 1 < cellStart.length; cell++) {
    for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
      const unknown = cellUnknowns[k] < 0 ? -1 : free[cellUnknowns[k]];
      if (unknown < 0) continue;
      if (lastPlace[unknown] < starts[cell]) lastPlace[unknown] = nodes.push(unknown) - 1;
      rows[k] = lastPlace[unknown] - starts[cell];
    }
    starts[cell + 1] = nodes.length;
  }
  const leafCells = Math.ceil(LEAF_UNKNOWNS / cellStart[1]);
  const cellNodes = Int32Array.from(nodes);
  return [{ nodeCount: count, cellStart: starts, cellNodes, centres, leafCells }, rows];
}
