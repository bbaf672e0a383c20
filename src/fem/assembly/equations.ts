import type { MatrixKind } from '../../linalg/direct-solver.ts';
import { Block, type Workspace } from '../../linalg/workspace.ts';
import { cellCountOf } from '../../mesh/mesh.ts';
import { CellMap } from '../elements/cell-map.ts';
import { ELEMENTS } from '../elements/elements.ts';
import { assemble, CellDofs, integrate } from './assemble.ts';
import type { Constraints } from './constraints.ts';
import type { Form } from './form.ts';
import { layOutDofs, type DofLayout } from './free-cells.ts';
import { ReducedSystem } from './reduced-system.ts';
import type { Unknowns, Variable } from './unknowns.ts';

/** A boundary value problem: R(u)[w] = 0 for every test function w that the constraints allow. */
export interface Model<Name extends string = string> {
  unknowns: Unknowns<Name>;
  constraints: Constraints;
  form: Form;
  /** Of its Jacobian. */
  kind: MatrixKind;
  /** Then one Newton step solves it. */
  linear?: boolean;
}

/** Each cell has room for as many dofs as the fullest. */
function layOut({ unknowns, constraints }: Model): DofLayout {
  const { mesh } = unknowns;
  const dofs = new CellDofs(unknowns);
  const stride = dofs.numbers.length;
  const cellStart = new Int32Array(cellCountOf(mesh) + 1).map((_, cell) => stride * cell);
  const cellNodes = new Int32Array(stride * cellCountOf(mesh)).fill(-1);
  const centres = [0, 1].map(() => new Float64Array(cellCountOf(mesh)));
  const [[xi, eta]] = ELEMENTS[mesh.corners][0].nodes;
  const map = new CellMap(mesh);
  for (let cell = 0; cell < cellCountOf(mesh); cell++) {
    dofs.moveTo(cell);
    cellNodes.set(dofs.numbers.subarray(0, dofs.size), stride * cell);
    // Rounded, so that the cells of one row or column count as level.
    centres[0][cell] = Math.fround(map.moveTo(cell, xi, eta).x);
    centres[1][cell] = Math.fround(map.y);
  }
  return layOutDofs({ cellStart, cellNodes, centres }, constraints.reduction());
}

/** A model with the solver of its Jacobian Tᵀ (∂R/∂u) T. */
export class Equations extends ReducedSystem {
  private readonly whole: Float64Array;
  /** The arguments of `addPointMatrix`. A variable is solved for if it has a free dof. */
  private readonly solved: Block<Int32Array>;
  private readonly first: Block<Int32Array>;
  private readonly shapes: Block<Float64Array>;
  private readonly tangent: Block<Float64Array>;
  private readonly local: Block<Float64Array>;

  constructor(
    workspace: Workspace,
    readonly model: Model,
  ) {
    super(workspace, layOut(model), model.kind);
    const { variables, count } = model.unknowns;
    const { free, cellStart } = this.layout;
    const isSolved = ({ offset, space }: Variable): boolean =>
      free.subarray(offset, offset + space.nodeCount).some((number) => number >= 0);
    this.whole = new Float64Array(count);
    this.solved = workspace.integers(variables.map(isSolved).map(Number));
    this.first = workspace.integers(new Int32Array(variables.length + 1));
    this.shapes = workspace.reals(3 * cellStart[1]);
    this.tangent = workspace.reals((3 * variables.length) ** 2);
    this.local = workspace.reals(cellStart[1] ** 2);
  }

  get linear(): boolean | undefined {
    return this.model.linear;
  }

  impose(state: Float64Array): void {
    this.model.constraints.impose(state);
  }

  /** Fills the solver's cell matrices. They are not factored yet. */
  linearize(state: Float64Array): void {
    const { addPointMatrix } = this.workspace.kernels;
    const { factor } = this.layout;
    const add = this.beginAssembly();
    const [local, first, shapes] = [this.local.array, this.first.array, this.shapes.array];
    integrate(this.model.unknowns, this.model.form, state, {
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
        // A periodic dof's row and column carry its factor.
        for (let a = 0; factor && a < size; a++) {
          for (let b = 0; factor[numbers[a]] !== 1 && b < size; b++) {
            local[b * size + a] *= factor[numbers[a]];
            local[a * size + b] *= factor[numbers[a]];
          }
        }
        add(cell, 1, local, size);
        local.fill(0);
      },
    });
  }

  residual(state: Float64Array, reduced: Float64Array): void {
    assemble(this.model.unknowns, this.model.form, state, this.whole);
    this.restrict(this.whole, reduced);
  }

  /** Whether a step is within a share of a state, with each dof scaled as the solver scales it. */
  isNegligible(step: Float64Array, state: Float64Array, share: number): boolean {
    const { free } = this.layout;
    const scaling = this.solver.scaling.array;
    let [change, size] = [0, 0];
    for (let i = 0; i < free.length; i++) {
      if (free[i] < 0) continue;
      change += (step[free[i]] / scaling[free[i]]) ** 2;
      size += (state[i] / scaling[free[i]]) ** 2;
    }
    return change <= share ** 2 * size;
  }
}
