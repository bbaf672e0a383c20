import { numberUnknowns } from './connectivity.ts';
import type { Connectivity, Numbering, UnknownsPerNode } from './connectivity.ts';
import { dissect, type Subtree } from './dissection.ts';

/**
 * The symbolic analysis: where every number of a multifrontal factorization goes. A *slot* is a
 * place in the elimination order, which is padded so that each front has a multiple of 4 pivots.
 */
export interface Analysis extends Numbering {
  frontCount: number;
  /** Records of `kernels/front.ts`, children before parents. */
  fronts: Int32Array;
  slotCount: number;
  /** −1 for an unknown that belongs to no cell. */
  slotOfUnknown: Int32Array;
  /** For each boundary row of each front: its slot, and its row in the parent front. */
  boundarySlots: Int32Array;
  parentRows: Int32Array;
  cellOrder: Int32Array;
  /** For each entry of `cellUnknowns`, its row in the cell's leaf front. */
  cellRows: Int32Array;
  largestPivotCount: number;
  stackLength: number;
  factorLength: number;
}

interface Front {
  subtree: Subtree;
  children: Front[];
  parent?: Front;
  firstSlot: number;
  pivots: number;
  size: number;
  /** Slots that this subtree touches and a later front eliminates, ascending. */
  boundary: Int32Array;
  boundaryStart: number;
  matrixStart: number;
}

const padded = (count: number): number => 4 * Math.ceil(count / 4);

/** Lists the fronts, children first, and gives each unknown its slot. */
function orderFronts(root: Subtree, nodeStart: Int32Array, slotOfUnknown: Int32Array): Front[] {
  const fronts: Front[] = [];
  let slot = 0;
  function visit(subtree: Subtree): Front {
    const children = subtree.halves?.map(visit) ?? [];
    const firstSlot = slot;
    for (const node of subtree.nodes) {
      for (let unknown = nodeStart[node]; unknown < nodeStart[node + 1]; unknown++) {
        slotOfUnknown[unknown] = slot++;
      }
    }
    slot = padded(slot);
    const pivots = slot - firstSlot;
    const unplaced = { size: 0, boundary: new Int32Array(), boundaryStart: 0, matrixStart: 0 };
    const front: Front = { subtree, children, firstSlot, pivots, ...unplaced };
    for (const child of children) child.parent = front;
    fronts.push(front);
    return front;
  }
  visit(root);
  return fronts;
}

function analyseAfresh(mesh: Connectivity, perNode: UnknownsPerNode): Analysis {
  const numbering = numberUnknowns(mesh, perNode);
  const { cellStart, cellUnknowns } = numbering;
  const { root, cellOrder } = dissect(mesh);
  const slotOfUnknown = new Int32Array(numbering.unknownCount).fill(-1);
  const fronts = orderFronts(root, numbering.nodeStart, slotOfUnknown);
  const slotCount = fronts.reduce((sum, front) => sum + front.pivots, 0);

  /** Visits the entries of `cellUnknowns` that a leaf assembles. */
  function forEachCellEntry(
    { subtree }: Front,
    visit: (entry: number, slot: number) => void,
  ): void {
    if (subtree.halves) return;
    for (let place = subtree.firstCell; place < subtree.endCell; place++) {
      const cell = cellOrder[place];
      for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
        visit(k, slotOfUnknown[cellUnknowns[k]]);
      }
    }
  }

  // A front's boundary is what its cells or children touch, less its own pivots.
  const seenBy = new Int32Array(slotCount).fill(-1);
  let boundaryLength = 0;
  fronts.forEach((front, index) => {
    const slots: number[] = [];
    const touch = (slot: number): void => {
      if (slot >= front.firstSlot + front.pivots && seenBy[slot] !== index) slots.push(slot);
      seenBy[slot] = index;
    };
    forEachCellEntry(front, (_, slot) => touch(slot));
    for (const child of front.children) child.boundary.forEach(touch);
    front.boundary = new Int32Array(slots).sort();
    front.size = front.pivots + padded(slots.length);
    front.boundaryStart = boundaryLength;
    boundaryLength += padded(slots.length);
  });

  // Padding rows carry zeros, so they may land anywhere; 0, 1, 0, 1 keeps them in pairs.
  const parentRows = new Int32Array(boundaryLength).map((_, place) => place % 2);
  const boundarySlots = new Int32Array(boundaryLength);
  const cellRows = new Int32Array(cellUnknowns.length);
  const rowOfSlot = new Int32Array(slotCount);
  let stackLength = 0;
  for (const front of fronts.toReversed()) {
    for (let row = 0; row < front.pivots; row++) rowOfSlot[front.firstSlot + row] = row;
    front.boundary.forEach((slot, place) => (rowOfSlot[slot] = front.pivots + place));
    boundarySlots.set(front.boundary, front.boundaryStart);
    forEachCellEntry(front, (entry, slot) => (cellRows[entry] = rowOfSlot[slot]));
    // A front waits on the stack while its children, one after the other, work just above it.
    const matrixEnd = front.matrixStart + front.size ** 2;
    stackLength = Math.max(stackLength, matrixEnd);
    for (const child of front.children) {
      child.matrixStart = matrixEnd;
      child.boundary.forEach((slot, k) => (parentRows[child.boundaryStart + k] = rowOfSlot[slot]));
    }
  }

  let factorLength = 0;
  const records = fronts.flatMap((front) => {
    const { pivots, size, subtree, parent } = front;
    const factorStart = factorLength;
    factorLength += (pivots * (pivots + 4)) / 2 + (size - pivots) * pivots;
    return [
      ...[pivots, size, front.firstSlot, front.boundaryStart, front.matrixStart],
      ...[parent?.matrixStart ?? 0, parent?.size ?? 0, factorStart],
      ...[subtree.firstCell, subtree.halves ? subtree.firstCell : subtree.endCell],
    ];
  });

  return {
    ...numbering,
    frontCount: fronts.length,
    fronts: new Int32Array(records),
    slotCount,
    slotOfUnknown,
    boundarySlots,
    parentRows,
    cellOrder,
    cellRows,
    largestPivotCount: fronts.reduce((most, front) => Math.max(most, front.pivots), 0),
    stackLength,
    factorLength,
  };
}

const analyses = new WeakMap<Connectivity, Map<UnknownsPerNode, Analysis>>();

/** Cached for as long as the mesh lives. Supports play no part, so moving one costs nothing. */
export function analyse(mesh: Connectivity, perNode: UnknownsPerNode): Analysis {
  const known = analyses.get(mesh) ?? new Map<UnknownsPerNode, Analysis>();
  const analysis = known.get(perNode) ?? analyseAfresh(mesh, perNode);
  analyses.set(mesh, known.set(perNode, analysis));
  return analysis;
}
