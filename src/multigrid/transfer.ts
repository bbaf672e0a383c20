import type { Workspace } from '../linalg/workspace.ts';
import type { Level, Rung } from './level.ts';

/** P, linear interpolation from a coarse grid to the next finer one, and its transpose. */
export function transfer(
  workspace: Workspace,
  fine: Level,
  coarse: Rung,
): Record<'restrict' | 'prolong', () => void> {
  const [from, to] = [fine.lattice, coarse.lattice];
  const halved = from.cells.map((count, axis) => Number(to.cells[axis] < count));
  const parents = (place: number, axis: number): number[] =>
    halved[axis] ? [place >> 1, (place + 1) >> 1] : [place, place];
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
  const table = workspace.integers(records.map((place) => 4 * place)).address;
  /** As both kernels take the fine rows: their table, their number and the bytes in each. */
  const rows = [table, records.length / 5, 4 * from.strides[1]];
  const scratch = workspace.singles(2 * to.strides[1] + 16).address;
  const { restrict, prolong } = workspace.kernels;
  return {
    /** The coarse load becomes Pᵀ of the fine residual. */
    restrict() {
      coarse.load.array.fill(0);
      const { address } = coarse.load;
      restrict(fine.residual.address, address, ...rows, 4 * to.strides[1], halved[0], scratch);
    },
    /** The fine state gains P of the coarse one. */
    prolong() {
      prolong(coarse.state.address, fine.state.address, fine.weights.address, ...rows, halved[0]);
    },
  };
}
