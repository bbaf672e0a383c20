import type { Workspace } from '../linalg/workspace.ts';
import type { CellOperator } from './cell-operator.ts';
import { Level } from './level.ts';

const DEGREE = 2;

/** Coarser grids take a held dof for a spring, this many times as stiff as its cells. */
const HOLD = 3;

/** The largest eigenvalue of diag(k)⁻¹ k, by power iteration. No assembly of such cells has a larger one. */
function spectralBound(matrix: Float64Array): number {
  const order = Math.sqrt(matrix.length);
  let vector = Array.from({ length: order }, (_, k) => Math.sin(1 + k * k));
  let growth = 1;
  for (let step = 0; step < 80; step++) {
    const previous = vector;
    vector = vector.map(
      (_, i) =>
        previous.reduce((sum, value, j) => sum + matrix[i * order + j] * value, 0) /
        (growth * matrix[i * (order + 1)]),
    );
    growth = Math.hypot(...vector);
  }
  return 1.02 * growth;
}

export class FineLevel extends Level {
  /** Of each anchor, as a spring. */
  readonly anchorStiffness: Float64Array;
  private readonly bound: number;

  constructor(
    workspace: Workspace,
    readonly operator: CellOperator,
  ) {
    super(workspace, operator.lattice, DEGREE);
    this.bound = spectralBound(operator.cellMatrix);
    this.anchorStiffness = new Float64Array(operator.anchors.length);
  }

  /** After the operator's scales have changed. */
  update(): void {
    const { lattice, bound } = this;
    const { cellMatrix, anchors } = this.operator;
    const [scales, weights] = [this.operator.scales.array, this.weights.array];
    const corners = lattice.cornerOffsets;
    const order = Math.sqrt(cellMatrix.length);
    lattice.forEachRow(true, (_, start, count) => {
      for (let place = start; place < start + count; place++) {
        let sum = 0;
        for (let k = 0; k < corners.length; k++) sum += scales[place - corners[k]];
        // By symmetry every corner of a cell has the same diagonal entries.
        for (let k = 0; k < lattice.components; k++)
          weights[place + k * lattice.span] = 1 / (bound * sum * cellMatrix[k * (order + 1)]);
      }
    });
    anchors.forEach(({ place, stiffness }, k) => {
      this.anchorStiffness[k] =
        stiffness === Infinity ? HOLD / (bound * weights[place]) : stiffness;
      weights[place] = 1 / (1 / weights[place] + stiffness);
    });
  }

  protected multiply(): void {
    this.operator.multiply(this.state, this.product);
  }
}
