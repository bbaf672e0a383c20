import type { Connectivity, Numbering } from '../../linalg/connectivity.ts';

/** The map u = T û + g from the free dofs to all: uᵢ = factor[i] û[free[i]] + gᵢ. */
export interface Reduction {
  count: number;
  /** −1 for a dof that is prescribed. */
  free: Int32Array;
  /** 1 for all, unless it is given. */
  factor?: Float64Array;
}

/** A leaf front is at its best with about this many dofs in its cells, shared ones counted again. */
const LEAF_DOFS = 96;

/**
 * The free dofs of each cell, and for each of the cell's own dofs its row among those, or −1.
 * Tied dofs share a row. A dof of −1 is padding.
 */
export function freeCells(
  { cellStart, cellDofs }: Pick<Numbering, 'cellStart' | 'cellDofs'>,
  { count, free }: Reduction,
  centres: Float64Array[],
): [Connectivity, rows: Int32Array] {
  const starts = new Int32Array(cellStart.length);
  const nodes: number[] = [];
  const rows = new Int32Array(cellDofs.length).fill(-1);
  const lastPlace = new Int32Array(count).fill(-1);
  for (let cell = 0; cell + 1 < cellStart.length; cell++) {
    for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
      const dof = cellDofs[k] < 0 ? -1 : free[cellDofs[k]];
      if (dof < 0) continue;
      if (lastPlace[dof] < starts[cell]) lastPlace[dof] = nodes.push(dof) - 1;
      rows[k] = lastPlace[dof] - starts[cell];
    }
    starts[cell + 1] = nodes.length;
  }
  const leafCells = Math.ceil(LEAF_DOFS / cellStart[1]);
  const cellNodes = Int32Array.from(nodes);
  return [{ nodeCount: count, cellStart: starts, cellNodes, centres, leafCells }, rows];
}

/** Where the dofs of each cell go in the solver. */
export interface DofLayout extends Reduction, Pick<Numbering, 'cellStart' | 'cellDofs'> {
  connectivity: Connectivity;
  /** Laid out as `cellDofs`: the row in the cell's reduced matrix, or −1. */
  rows: Int32Array;
}

/** For cells whose nodes are single dofs. */
export function layOutDofs(
  { cellStart, cellNodes: cellDofs, centres }: Omit<Connectivity, 'nodeCount'>,
  reduction: Reduction,
): DofLayout {
  const [connectivity, rows] = freeCells({ cellStart, cellDofs }, reduction, centres);
  return { ...reduction, cellStart, cellDofs, connectivity, rows };
}

/** Numbers the dofs that are not fixed. Each group of ties shares the number of its first. */
export function reductionOf(fixed: Uint8Array, ties: number[][] = []): Reduction {
  const leader = new Int32Array(fixed.length).map((_, dof) => dof);
  for (const group of ties) for (const dof of group) leader[dof] = group[0];
  let count = 0;
  const numbers = leader.map((first, dof) => (first === dof && !fixed[dof] ? count++ : -1));
  return { count, free: leader.map((first) => numbers[first]) };
}
