import type { Connectivity } from '../../linalg/connectivity.ts';
import { DirectSolver, type MatrixKind } from '../../linalg/direct-solver.ts';
import type { Block, Workspace } from '../../linalg/workspace.ts';
import { cellCountOf } from '../../mesh/mesh.ts';
import { integrate, CellDofs } from './assemble.ts';
import { CellMap } from '../elements/cell-map.ts';
import type { Reduction } from './constraints.ts';
import { ELEMENTS } from '../elements/elements.ts';
import type { Form } from './form.ts';
import { freeCells } from './free-cells.ts';
import type { Unknowns, Variable } from './unknowns.ts';

/** Each cell has room for as many unknowns as the fullest. */
function connect(unknowns: Unknowns, reduction: Reduction): [Connectivity, Int32Array] {
  const { mesh } = unknowns;
  const dofs = new CellDofs(unknowns);
  const stride = dofs.numbers.length;
  const cellStart = new Int32Array(cellCountOf(mesh) + 1).map((_, cell) => stride * cell);
  const cellUnknowns = new Int32Array(stride * cellCountOf(mesh)).fill(-1);
  const centres = [0, 1].map(() => new Float64Array(cellCountOf(mesh)));
  const [[xi, eta]] = ELEMENTS[mesh.corners][0].nodes;
  const map = new CellMap(mesh);
  for (let cell = 0; cell < cellCountOf(mesh); cell++) {
    dofs.moveTo(cell);
    cellUnknowns.set(dofs.numbers.subarray(0, dofs.size), stride * cell);
    // Rounded, so that the cells of one row or column count as level.
    centres[0][cell] = Math.fround(map.moveTo(cell, xi, eta).x);
    centres[1][cell] = Math.fround(map.y);
  }
  return freeCells({ cellStart, cellUnknowns }, reduction, centres);
}

/** Tᵀ (∂R/∂u) T, the derivative of a weak form among the free unknowns, with its solver. */
export class Jacobian {
  readonly solver: DirectSolver;
  private readonly rows: Int32Array;
  /** The arguments of `addPointMatrix`. A variable is solved for if it has a free unknown. */
  private readonly solved: Block<Int32Array>;
  private readonly first: Block<Int32Array>;
  private readonly shapes: Block<Float64Array>;
  private readonly tangent: Block<Float64Array>;
  private readonly local: Block<Float64Array>;

  constructor(
    private readonly workspace: Workspace,
    private readonly unknowns: Unknowns,
    private readonly reduction: Reduction,
    kind: MatrixKind,
  ) {
    const [connectivity, rows] = connect(unknowns, reduction);
    this.solver = new DirectSolver(workspace, connectivity, kind);
    this.rows = rows;
    const { variables } = unknowns;
    const stride = rows.length / cellCountOf(unknowns.mesh);
    const isSolved = ({ offset, space }: Variable): boolean =>
      reduction.free.subarray(offset, offset + space.nodeCount).some((free) => free >= 0);
    this.solved = workspace.integers(variables.map(isSolved).map(Number));
    this.first = workspace.integers(new Int32Array(variables.length + 1));
    this.shapes = workspace.reals(3 * stride);
    this.tangent = workspace.reals((3 * variables.length) ** 2);
    this.local = workspace.reals(stride * stride);
  }

  /** Fills the solver's cell matrices. They are not factored yet. */
  assemble(form: Form, state: Float64Array): void {
    const { rows, unknowns } = this;
    const { addPointMatrix } = this.workspace.kernels;
    const { factor } = this.reduction;
    const { matrices } = this.solver;
    const [cellStart, valueStart] = [matrices.cellStart.array, matrices.valueStart.array];
    const values = matrices.values.array.fill(0);
    const stride = rows.length / matrices.cellCount;
    const [local, first, shapes] = [this.local.array, this.first.array, this.shapes.array];
    integrate(unknowns, form, state, {
      tangent: this.tangent.array,
      point: ({ weight }, dofs) => {
        dofs.copyShapes(first, shapes);
        addPointMatrix(
          first.length - 1,
          this.solved.address,
          this.first.address,
          this.shapes.address,
          this.tangent.address,
          weight,
          this.local.address,
        );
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
