import { cached, memoized } from '../core/memo.ts';
import { numberDofs, type Connectivity, type DofsPerNode, type Numbering } from './connectivity.ts';
import { dissect, type Subtree } from './dissection.ts';

/**
 * The symbolic analysis: where every number of a multifrontal factorization goes. A *slot* is a
 * place in the elimination order, which is padded so that each front has a multiple of 4 pivots.
 */
export interface Analysis extends Numbering {
  /** Records of `kernels/front.ts`, children before parents. */
  fronts: Int32Array;
  slotCount: number;
  /** −1 for a dof that belongs to no cell. */
  slotOfDof: Int32Array;
  /** For each boundary row of each front: its slot, and its row in the parent front. */
  boundarySlots: Int32Array;
  parentRows: Int32Array;
  cellOrder: Int32Array;
  /** For each entry of `cellDofs`, its row in the cell's leaf front. */
  cellRows: Int32Array;
  largestPivotCount: number;
  stackLength: number;
  factorLength: number;
  /** About the multiplications of one Cholesky factorization. */
  cost: number;
  root: Branch;
}

/** A subtree near the root: the range of its fronts, and where its last one's matrix lies in the stack. */
export interface Branch {
  first: number;
  end: number;
  matrixStart: number;
  matrixLength: number;
  halves: Branch[];
}

/** So many levels below the root may go to different threads. */
const BRANCH_DEPTH = 2;

type Layout = Omit<Analysis, 'root'>;

/** The fields of `kernels/front.ts`, which explains them, in its order. */
const RECORD = [
  'pivots',
  'size',
  'firstSlot',
  'boundaryStart',
  'matrixStart',
  'parentMatrixStart',
  'parentSize',
  'factorStart',
  'firstCell',
  'endCell',
] as const;

type Front = Record<(typeof RECORD)[number], number> & {
  children: Front[];
  /** Slots that this subtree touches and a later front eliminates, ascending. */
  boundary: number[];
};

const padded = (count: number): number => 4 * Math.ceil(count / 4);

/** The entries of a square matrix in its 4 × 4 tiles on and below the diagonal. */
const lowerTiles = (order: number): number => (order * (order + 4)) / 2;

/** Lists the fronts, children first, and gives each dof its slot. */
function orderFronts(root: Subtree, nodeStart: Int32Array, slotOfDof: Int32Array): Front[] {
  const fronts: Front[] = [];
  let slot = 0;
  function visit({ halves, nodes, firstCell, endCell }: Subtree): Front {
    const children = halves?.map(visit) ?? [];
    const firstSlot = slot;
    for (const node of nodes) {
      for (let dof = nodeStart[node]; dof < nodeStart[node + 1]; dof++) {
        slotOfDof[dof] = slot++;
      }
    }
    slot = padded(slot);
    const front = {
      pivots: slot - firstSlot,
      size: 0,
      firstSlot,
      boundaryStart: 0,
      matrixStart: 0,
      parentMatrixStart: 0,
      parentSize: 0,
      factorStart: 0,
      firstCell,
      endCell: halves ? firstCell : endCell,
      children,
      boundary: [],
    };
    fronts.push(front);
    return front;
  }
  visit(root);
  return fronts;
}

/** The union of two ascending lists, from `least` upwards. */
function merge(left: number[], right: number[], least: number): number[] {
  const union = [];
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    const fromLeft = j === right.length || (i < left.length && left[i] <= right[j]);
    const slot = fromLeft ? left[i++] : right[j++];
    if (slot < least) continue;
    union.push(slot);
    least = slot + 1;
  }
  return union;
}

/** A front's boundary is what its cells or its children touch, less its own pivots. */
function findBoundary(front: Front, analysis: Layout): number[] {
  const { cellOrder, cellStart, cellDofs, slotOfDof } = analysis;
  const least = front.firstSlot + front.pivots;
  if (front.children.length > 0) {
    return merge(front.children[0].boundary, front.children[1].boundary, least);
  }
  const slots: number[] = [];
  for (let place = front.firstCell; place < front.endCell; place++) {
    for (let k = cellStart[cellOrder[place]]; k < cellStart[cellOrder[place] + 1]; k++) {
      const slot = slotOfDof[cellDofs[k]];
      if (slot >= least && !slots.includes(slot)) slots.push(slot);
    }
  }
  return slots.sort((a, b) => a - b);
}

/** Tells a front's cells and children where they land in it. `rowOfSlot` is scratch. */
function mapRows(front: Front, analysis: Layout, rowOfSlot: Int32Array): void {
  const { cellOrder, cellStart, cellDofs, slotOfDof, cellRows, parentRows } = analysis;
  const { pivots, boundary } = front;
  for (let row = 0; row < pivots; row++) rowOfSlot[front.firstSlot + row] = row;
  for (let k = 0; k < boundary.length; k++) {
    rowOfSlot[boundary[k]] = pivots + k;
    analysis.boundarySlots[front.boundaryStart + k] = boundary[k];
  }
  for (let place = front.firstCell; place < front.endCell; place++) {
    for (let k = cellStart[cellOrder[place]]; k < cellStart[cellOrder[place] + 1]; k++) {
      cellRows[k] = rowOfSlot[slotOfDof[cellDofs[k]]];
    }
  }
  for (const child of front.children) {
    // A front waits on the stack while its children, one after the other, work just above it.
    child.matrixStart = front.matrixStart + lowerTiles(front.size);
    child.parentMatrixStart = front.matrixStart;
    child.parentSize = front.size;
    // Padding rows carry zeros, so they may land anywhere; 0, 1 keeps them in pairs.
    for (let k = 0; k < child.size - child.pivots; k++) {
      const row = k < child.boundary.length ? rowOfSlot[child.boundary[k]] : k % 2;
      parentRows[child.boundaryStart + k] = row;
    }
  }
}

function branchOf(fronts: Front[], front: Front, first: number, depth = 0): Branch {
  const [left, right] = depth < BRANCH_DEPTH ? front.children : [];
  const halves = [];
  if (left) {
    halves.push(branchOf(fronts, left, first, depth + 1));
    halves.push(branchOf(fronts, right, halves[0].end, depth + 1));
  }
  const { matrixStart, size } = front;
  const end = fronts.indexOf(front) + 1;
  return { first, end, matrixStart, matrixLength: lowerTiles(size), halves };
}

function analyseAfresh(mesh: Connectivity, perNode: DofsPerNode): Analysis {
  const numbering = numberDofs(mesh, perNode);
  const { root, cellOrder } = dissect(mesh);
  const slotOfDof = new Int32Array(numbering.dofCount).fill(-1);
  const fronts = orderFronts(root, numbering.nodeStart, slotOfDof);
  const analysis: Layout = {
    ...numbering,
    fronts: new Int32Array(RECORD.length * fronts.length),
    slotCount: 0,
    slotOfDof,
    boundarySlots: new Int32Array(),
    parentRows: new Int32Array(),
    cellOrder,
    cellRows: new Int32Array(numbering.cellDofs.length),
    largestPivotCount: 0,
    stackLength: 0,
    factorLength: 0,
    cost: 0,
  };

  // Sizes come up from the leaves.
  let boundaryLength = 0;
  for (const front of fronts) {
    const { pivots } = front;
    front.boundary = findBoundary(front, analysis);
    front.size = pivots + padded(front.boundary.length);
    front.boundaryStart = boundaryLength;
    front.factorStart = analysis.factorLength;
    boundaryLength += front.size - pivots;
    analysis.factorLength += lowerTiles(pivots) + (front.size - pivots) * pivots;
    analysis.cost += (front.size ** 3 - (front.size - pivots) ** 3) / 6;
    analysis.slotCount += pivots;
    analysis.largestPivotCount = Math.max(analysis.largestPivotCount, pivots);
  }

  // Places go down from the root.
  analysis.boundarySlots = new Int32Array(boundaryLength);
  analysis.parentRows = new Int32Array(boundaryLength);
  const rowOfSlot = new Int32Array(analysis.slotCount);
  for (let index = fronts.length - 1; index >= 0; index--) {
    const front = fronts[index];
    mapRows(front, analysis, rowOfSlot);
    analysis.stackLength = Math.max(
      analysis.stackLength,
      front.matrixStart + lowerTiles(front.size),
    );
    RECORD.forEach((key, k) => (analysis.fronts[RECORD.length * index + k] = front[key]));
  }
  return { ...analysis, root: branchOf(fronts, fronts[fronts.length - 1], 0) };
}

const analysesOf = memoized<Connectivity, Map<DofsPerNode, Analysis>>(() => new Map());

/** Cached for as long as the mesh lives. Supports play no part, so moving one costs nothing. */
export function analyse(mesh: Connectivity, perNode: DofsPerNode): Analysis {
  return cached(analysesOf(mesh), perNode, () => analyseAfresh(mesh, perNode));
}
