import type { NonlinearSystem } from '../../fem/solve/newton.ts';
import { connect } from '../../linalg/connectivity.ts';
import { DirectSolver } from '../../linalg/direct-solver.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Energy } from './energy.ts';
import { valueAt } from './space.ts';

/**
 * The fourth-order equation and the equilibrium at one instant of a step, Eqs. 90 and 91:
 * (φ, ρ̇) + (Δφ, Δρ − D₂ ψ′ + D₃ g′ w) = 0 and (ε(v), g C ε(u)) = F(v).
 * A state holds the displacement, and then the field, both at that instant.
 */
export class CoupledSystem implements NonlinearSystem {
  readonly freeCount: number;
  readonly solver: DirectSolver;
  /** The scheme's rule ρ̇ = factor × P + offset. */
  readonly rate: { factor: number; offset: Float64Array };
  private readonly cellDofs: number[][];
  private readonly forces: Float64Array;

  constructor(
    private readonly energy: Energy,
    readonly workspace: Workspace,
  ) {
    const { load, masses, cells, patch } = energy;
    const axes = [...patch.axes.keys()];
    this.forces = new Float64Array(axes.length * cells[0].nodes.length);
    this.freeCount = load.length + masses.length;
    this.rate = { factor: 0, offset: new Float64Array(masses.length) };
    this.cellDofs = cells.map(({ nodes, unknowns }) => [
      ...[...nodes].flatMap((node) => axes.map((axis) => axes.length * node + axis)),
      ...unknowns.map((dof) => load.length + dof),
    ]);
    const mesh = connect(this.freeCount, this.cellDofs, patch.connectivity.centres);
    this.solver = new DirectSolver(workspace, { ...mesh, leafCells: 6 }, 'unsymmetric');
  }

  residual(state: Float64Array, residual: Float64Array): void {
    const { cells, stiffness: g, well, weights, load, fixed } = this.energy;
    const field = state.subarray(load.length);
    const rate = field.map((value, k) => this.rate.factor * value + this.rate.offset[k]);
    const { forces } = this;
    residual.fill(0);
    cells.forEach(({ table, unknowns }, cell) => {
      const rows = this.cellDofs[cell];
      for (let point = 0; point < table.weights.length; point++) {
        const w = this.visit(cell, point, state, field);
        const weight = table.weights[point];
        const speed = valueAt(table.values, point, unknowns, rate);
        const pull =
          valueAt(table.laplacians, point, unknowns, field) -
          weights.bulk * well[1] +
          weights.elastic * g[1] * w;
        for (let i = 0; i < forces.length; i++) residual[rows[i]] += weight * g[0] * forces[i];
        for (let a = 0, at = point * table.size; a < table.size; a++, at++)
          residual[rows[forces.length + a]] +=
            weight * (table.values[at] * speed + table.laplacians[at] * pull);
      }
    });
    load.forEach((force, i) => (residual[i] = fixed[i] ? 0 : residual[i] - force));
  }

  linearize(state: Float64Array): void {
    const { energy, forces } = this;
    const { factor } = this.rate;
    const { cells, stiffness: g, well, weights, load, fixed } = energy;
    const field = state.subarray(load.length);
    const values = this.solver.matrices.values.array.fill(0);
    const starts = this.solver.matrices.valueStart.array;
    cells.forEach(({ table, whole }, cell) => {
      const rows = this.cellDofs[cell];
      const order = rows.length;
      const { size, values: shapes, laplacians } = table;
      const [start, split] = [starts[cell], order - size];
      const scales = table.weights.map((weight, point) => {
        const w = this.visit(cell, point, state, field);
        const bend = weights.elastic * g[2] * w - weights.bulk * well[2];
        const coupling = 2 * weights.elastic * g[1];
        for (let b = 0, first = point * size; b < size; b++) {
          const shape = weight * shapes[first + b];
          const laplacian = weight * laplacians[first + b];
          const column = start + (split + b) * order;
          const byField = g[1] * shape;
          const byDisplacement = coupling * laplacian;
          for (let i = 0, row = start + split + b; i < split; i++, row += order) {
            values[column + i] += byField * forces[i];
            values[row] += byDisplacement * forces[i];
          }
          const mass = factor * shape;
          const bending = laplacian + bend * shape;
          for (let a = 0; a < size; a++)
            values[column + split + a] +=
              mass * shapes[first + a] + bending * laplacians[first + a];
        }
        return g[0];
      });
      energy.elasticity.fill(whole, (point) => scales[point], values, start, order);
      // A held displacement keeps only its diagonal.
      for (let i = 0; i < forces.length; i++)
        for (let k = 0; fixed[rows[i]] && k < order; k++)
          if (k !== i) values[start + i * order + k] = values[start + k * order + i] = 0;
    });
  }

  /** The field is of order 1, and the displacement follows it. */
  isNegligible(step: Float64Array, _state: Float64Array, share: number): boolean {
    return step.subarray(this.energy.load.length).every((change) => Math.abs(change) <= share);
  }

  /** Returns w, and leaves σ ∇N of each displacement in `forces`. */
  private visit(cell: number, point: number, state: Float64Array, field: Float64Array): number {
    const { forces } = this;
    const { elasticity, cells } = this.energy;
    const { whole, nodes } = cells[cell];
    const { dimensions, gradients } = whole;
    const { stress } = elasticity;
    this.energy.visit(cell, point, field);
    const w = elasticity.energyAt(whole, point, nodes, state);
    for (let a = 0; a < forces.length; a += dimensions) {
      for (let i = 0; i < dimensions; i++) {
        let sum = 0;
        for (let j = 0; j < dimensions; j++)
          sum += stress[3 * i + j] * gradients[point * forces.length + a + j];
        forces[a + i] = sum;
      }
    }
    return w;
  }
}
