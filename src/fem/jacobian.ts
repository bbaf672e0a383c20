import type { Connectivity } from '../linalg/connectivity.ts';
import { DirectSolver, type MatrixKind } from '../linalg/direct-solver.ts';
import type { Workspace } from '../linalg/workspace.ts';
import { cellCountOf } from '../mesh/mesh.ts';
import { integrate, Patch } from './assemble.ts';
import { CellMap } from './cell-map.ts';
import type { Reduction } from './constraints.ts';
import { ELEMENTS } from './elements.ts';
import type { Form, Point } from './form.ts';
import type { Unknowns } from './unknowns.ts';

/** A leaf front is at its best with about this many unknowns in its cells, shared ones counted again. */
const LEAF_UNKNOWNS = 96;

/** The free unknowns of each cell, and for each of the cell's own unknowns its row among those, or −1. */
function connect(unknowns: Unknowns, { count, free }: Reduction): [Connectivity, Int32Array] {
  const { mesh } = unknowns;
  const patch = new Patch(unknowns);
  const stride = patch.numbers.length;
  const cellStart = new Int32Array(cellCountOf(mesh) + 1);
  const cellNodes: number[] = [];
  const rows = new Int32Array(stride * cellCountOf(mesh)).fill(-1);
  const lastPlace = new Int32Array(count).fill(-1);
  const centres = [0, 1].map(() => new Float64Array(cellCountOf(mesh)));
  const [[xi, eta]] = ELEMENTS[mesh.corners][0].nodes;
  const map = new CellMap(mesh);
  for (let cell = 0; cell < cellCountOf(mesh); cell++) {
    patch.moveTo(cell);
    for (let a = 0; a < patch.size; a++) {
      const unknown = free[patch.numbers[a]];
      if (unknown < 0) continue;
      if (lastPlace[unknown] < cellStart[cell]) lastPlace[unknown] = cellNodes.push(unknown) - 1;
      rows[stride * cell + a] = lastPlace[unknown] - cellStart[cell];
    }
    cellStart[cell + 1] = cellNodes.length;
    // Rounded, so that the cells of one row or column count as level.
    centres[0][cell] = Math.fround(map.moveTo(cell, xi, eta).x);
    centres[1][cell] = Math.fround(map.y);
  }
  const leafCells = Math.ceil(LEAF_UNKNOWNS / stride);
  return [
    { nodeCount: count, cellStart, cellNodes: Int32Array.from(cellNodes), centres, leafCells },
    rows,
  ];
}

/** matrix += weight × Bᵀ (tangent) B for one pair of variables. Most pairs are not coupled. */
function addBlock(matrix: Float64Array, at: Point, patch: Patch, f: number, g: number): void {
  const { tangent, weight, channels } = at;
  const i = 3 * f * channels + 3 * g;
  const j = i + channels;
  const k = j + channels;
  let coupled = false;
  for (let c = 0; c < 3; c++)
    coupled ||= tangent[i + c] !== 0 || tangent[j + c] !== 0 || tangent[k + c] !== 0;
  if (!coupled) return;

  const { first, size } = patch;
  const tests = patch.shapes[f];
  const trials = patch.shapes[g];
  for (let b = first[g], t = patch.place[g]; b < first[g + 1]; b++, t += 3) {
    const n = weight * trials[t];
    const nx = weight * trials[t + 1];
    const ny = weight * trials[t + 2];
    const value = tangent[i] * n + tangent[i + 1] * nx + tangent[i + 2] * ny;
    const x = tangent[j] * n + tangent[j + 1] * nx + tangent[j + 2] * ny;
    const y = tangent[k] * n + tangent[k + 1] * nx + tangent[k + 2] * ny;
    const end = b * size + first[f + 1];
    for (let entry = b * size + first[f], s = patch.place[f]; entry < end; entry++, s += 3)
      matrix[entry] += tests[s] * value + tests[s + 1] * x + tests[s + 2] * y;
  }
}

/** Tᵀ (∂R/∂u) T, the derivative of a weak form among the free unknowns, with its solver. */
export class Jacobian {
  readonly solver: DirectSolver;
  private readonly rows: Int32Array;
  /** The variables that have a free unknown. */
  private readonly solved: number[];

  constructor(
    workspace: Workspace,
    private readonly unknowns: Unknowns,
    private readonly reduction: Reduction,
    kind: MatrixKind,
  ) {
    const [connectivity, rows] = connect(unknowns, reduction);
    this.solver = new DirectSolver(workspace, connectivity, kind);
    this.rows = rows;
    this.solved = unknowns.variables.flatMap(({ offset, space }, f) =>
      reduction.free.subarray(offset, offset + space.nodeCount).some((free) => free >= 0)
        ? [f]
        : [],
    );
  }

  /** Fills the solver's cell matrices. They are not factored yet. */
  assemble(form: Form, state: Float64Array): void {
    const { rows, solved, unknowns } = this;
    const { factor } = this.reduction;
    const { matrices } = this.solver;
    const [cellStart, valueStart] = [matrices.cellStart.array, matrices.valueStart.array];
    const values = matrices.values.array.fill(0);
    const stride = rows.length / matrices.cellCount;
    const local = new Float64Array(stride * stride);
    integrate(unknowns, form, state, {
      point(at, patch) {
        for (const f of solved) for (const g of solved) addBlock(local, at, patch, f, g);
        at.tangent.fill(0);
      },
      finish({ cell }, { size, numbers }) {
        const count = cellStart[cell + 1] - cellStart[cell];
        for (let b = 0; b < size; b++) {
          const column = rows[stride * cell + b];
          for (let a = 0; column >= 0 && a < size; a++) {
            const row = rows[stride * cell + a];
            const value = factor[numbers[a]] * local[b * size + a] * factor[numbers[b]];
            if (row >= 0) values[valueStart[cell] + column * count + row] += value;
          }
        }
        local.fill(0);
      },
    });
  }
}
