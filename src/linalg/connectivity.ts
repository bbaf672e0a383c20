/** All that the solver needs to know of a mesh. Cells may have any number of nodes. */
export interface Connectivity {
  nodeCount: number;
  /** Cell e has the nodes `cellNodes[cellStart[e]]` up to, not including, `cellStart[e + 1]`. */
  cellStart: Int32Array;
  cellNodes: Int32Array;
  /** Cell centres, one array for each axis. They steer the ordering and nothing else. */
  centres: Float64Array[];
  /** The most cells in a leaf of the tree, if the usual number would make its front too large. */
  leafCells?: number;
}

/** From a list of nodes for each cell. */
export function connect(
  nodeCount: number,
  cells: number[][],
  centres: Float64Array[],
): Connectivity {
  const cellStart = new Int32Array(cells.length + 1);
  cells.forEach(({ length }, cell) => (cellStart[cell + 1] = cellStart[cell] + length));
  return { nodeCount, cellStart, cellNodes: Int32Array.from(cells.flat()), centres };
}

/** The same number at every node, or a number for each. */
export type DofsPerNode = number | Int32Array;

/** Dofs are numbered node by node, in the mesh as in each cell's matrix. */
export interface Numbering {
  dofCount: number;
  /** The first dof of each node, and then the total. */
  nodeStart: Int32Array;
  cellStart: Int32Array;
  cellDofs: Int32Array;
}

export function numberDofs(mesh: Connectivity, perNode: DofsPerNode): Numbering {
  const nodeStart = new Int32Array(mesh.nodeCount + 1);
  for (let node = 0; node < mesh.nodeCount; node++) {
    nodeStart[node + 1] = nodeStart[node] + (typeof perNode === 'number' ? perNode : perNode[node]);
  }

  let total = 0;
  for (let k = 0; k < mesh.cellNodes.length; k++) {
    total += nodeStart[mesh.cellNodes[k] + 1] - nodeStart[mesh.cellNodes[k]];
  }
  const cellDofs = new Int32Array(total);
  const cellStart = new Int32Array(mesh.cellStart.length);
  let place = 0;
  for (let cell = 0; cell + 1 < cellStart.length; cell++) {
    for (let k = mesh.cellStart[cell]; k < mesh.cellStart[cell + 1]; k++) {
      const node = mesh.cellNodes[k];
      for (let dof = nodeStart[node]; dof < nodeStart[node + 1]; dof++) {
        cellDofs[place++] = dof;
      }
    }
    cellStart[cell + 1] = place;
  }
  return { dofCount: nodeStart[mesh.nodeCount], nodeStart, cellStart, cellDofs };
}
