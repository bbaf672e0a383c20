import type { Workspace } from '../linalg/workspace.ts';
import type { Level, Rung } from './level.ts';

/** P, linear interpolation from a coarse grid to the next finer one, and its transpose. */
export class Transfer {
  private readonly rows: number;
  private readonly rowCount: number;
  private readonly halved: boolean[];
  private readonly scratch: number;

  constructor(
    private readonly workspace: Workspace,
    private readonly fine: Level,
    private readonly coarse: Rung,
  ) {
    const [from, to] = [fine.lattice, coarse.lattice];
    this.halved = from.cells.map((count, axis) => to.cells[axis] < count);
    const parents = (place: number, axis: number): number[] =>
      this.halved[axis] ? [place >> 1, (place + 1) >> 1] : [place, place];
    const records = [];
    for (let k = 0; k < from.components; k++) {
      for (let z = 0; z <= (from.cells[2] ?? 0); z++) {
        for (let y = 0; y <= from.cells[1]; y++) {
          records.push(from.origin + k * from.span + from.offsetOf([0, y, z]));
          for (const layer of parents(z, 2))
            for (const row of parents(y, 1))
              records.push(to.origin + k * to.span + to.offsetOf([0, row, layer]));
        }
      }
    }
    this.rows = workspace.integers(records.map((place) => 4 * place)).address;
    this.rowCount = records.length / 5;
    this.scratch = workspace.singles(2 * to.strides[1] + 16).address;
  }

  /** The coarse load becomes Pᵀ of the fine residual. */
  restrict(): void {
    const { fine, coarse } = this;
    coarse.load.array.fill(0);
    this.workspace.kernels.restrict(
      fine.residual.address,
      coarse.load.address,
      this.rows,
      this.rowCount,
      4 * fine.lattice.strides[1],
      4 * coarse.lattice.strides[1],
      Number(this.halved[0]),
      this.scratch,
    );
  }

  /** The fine state gains P of the coarse one. */
  prolong(): void {
    const { fine, coarse } = this;
    this.workspace.kernels.prolong(
      coarse.state.address,
      fine.state.address,
      fine.weights.address,
      this.rows,
      this.rowCount,
      4 * fine.lattice.strides[1],
      Number(this.halved[0]),
    );
  }
}
