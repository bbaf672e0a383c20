import { dot, sumOf } from '../../core/numbers.ts';
import { connect } from '../../linalg/connectivity.ts';
import { DirectSolver } from '../../linalg/direct-solver.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Energy, Phase } from './energy.ts';
import { requireProgress, timeUnit, type Stepper } from './stepper.ts';

const [FIRST_STEP, GROWTH] = [2e-7, 1.4];

/** No control value may change by more in a step. */
const MOVE = 0.1;

/**
 * Not the paper's, and not true to the time: one linearly implicit step with a lumped mass m,
 * m ΔP = −Δt L z and m z = G + H ΔP, where G is the energy's gradient and H is L with a diagonal added.
 * It conserves the mass, and a step is taken only if the energy falls.
 */
export class QuickStepper implements Stepper {
  private step = FIRST_STEP;
  private readonly solver: DirectSolver;

  constructor(
    private readonly energy: Energy,
    workspace: Workspace,
  ) {
    const count = energy.masses.length;
    const cells = energy.cells.map(({ unknowns }) => [
      ...unknowns,
      ...unknowns.map((dof) => count + dof),
    ]);
    const mesh = connect(2 * count, cells, energy.patch.connectivity.centres);
    this.solver = new DirectSolver(workspace, mesh, 'indefinite');
  }

  begin(): void {
    this.step = FIRST_STEP;
  }

  advance(phase: Phase, most: number): { phase: Phase; step: number } {
    const { energy } = this;
    const derivatives = energy.derivatives(phase);
    for (; ; this.step /= 2) {
      requireProgress(this.step);
      const step = Math.min(this.step, most);
      const change = this.changeOver(step * timeUnit(energy), derivatives);
      if (change.some((value) => !(Math.abs(value) <= MOVE))) continue;
      const next = energy.phaseOf(phase.field.map((value, k) => value + change[k]));
      if (!(energy.total(next) <= energy.total(phase) * (1 + 1e-11))) continue;
      this.step *= GROWTH;
      return { phase: next, step };
    }
  }

  /** [H, −m; −m, −Δt L] (ΔP, z) = (−G, 0) */
  private changeOver(
    step: number,
    { gradient, curvature }: ReturnType<Energy['derivatives']>,
  ): Float64Array {
    const { cells, laplace, masses } = this.energy;
    const { matrices } = this.solver;
    const [values, starts] = [matrices.values.array.fill(0), matrices.valueStart.array];
    cells.forEach(({ unknowns }, cell) => {
      const size = unknowns.length;
      const at = (row: number, column: number): number => starts[cell] + 2 * size * column + row;
      for (let a = 0; a < size; a++) {
        for (let b = 0; b < size; b++) {
          values[at(a, b)] = laplace[cell][a * size + b];
          values[at(size + a, size + b)] = -step * laplace[cell][a * size + b];
        }
      }
      // Each dof's diagonal goes in once, in the span that has its number.
      const own = unknowns.indexOf(cell);
      values[at(own, own)] += curvature[cell];
      values[at(own, size + own)] = values[at(size + own, own)] = -masses[cell];
    });
    const [rightSide, solution] = [0, 1].map(() => new Float64Array(2 * masses.length));
    rightSide.set(gradient.map((derivative) => -derivative));
    this.solver.factor();
    this.solver.solve(rightSide, solution);

    // A long step magnifies the solver's rounding in the mass.
    const change = solution.subarray(0, masses.length);
    const drift = dot(masses, change) / sumOf(masses);
    return change.map((value) => value - drift);
  }
}
