import { dot, sumOf } from '../../core/numbers.ts';
import { connect } from '../../linalg/connectivity.ts';
import { DirectSolver } from '../../linalg/direct-solver.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Energy } from './energy.ts';
import { requireProgress, timeUnit, type Stepper } from './stepper.ts';

const [FIRST_STEP, GROWTH] = [2e-7, 1.4];

/** No control value may change by more in a step. */
const MOVE = 0.1;

/**
 * Not the paper's, and not true to the time: one linearly implicit step with a lumped mass m,
 * m ΔP = −Δt L z and m z = G + H ΔP, where G is the energy's gradient and H is L with a diagonal added.
 * It conserves the mass, and a step is taken only if the energy falls.
 */
export function quickStepper(energy: Energy, workspace: Workspace): Stepper {
  const { cells, laplace, masses, patch } = energy;
  const count = masses.length;
  const dofs = cells.map(({ unknowns }) => [...unknowns, ...unknowns.map((dof) => count + dof)]);
  const mesh = connect(2 * count, dofs, patch.connectivity.centres);
  const solver = new DirectSolver(workspace, mesh, 'indefinite');
  let trial = FIRST_STEP;

  /** [H, −m; −m, −Δt L] (ΔP, z) = (−G, 0) */
  function changeOver(step: number, gradient: Float64Array, curvature: Float64Array): Float64Array {
    const { matrices } = solver;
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
    solver.factor();
    solver.solve(rightSide, solution);

    // A long step magnifies the solver's rounding in the mass.
    const change = solution.subarray(0, masses.length);
    const drift = dot(masses, change) / sumOf(masses);
    return change.map((value) => value - drift);
  }

  return (phase, most, begins) => {
    if (begins) trial = FIRST_STEP;
    const { gradient, curvature } = energy.derivatives(phase);
    for (; ; trial /= 2) {
      requireProgress(trial);
      const step = Math.min(trial, most);
      const change = changeOver(step * timeUnit(energy), gradient, curvature);
      if (change.some((value) => !(Math.abs(value) <= MOVE))) continue;
      const next = energy.phaseOf(phase.field.map((value, k) => value + change[k]));
      if (!(energy.total(next) <= energy.total(phase) * (1 + 1e-11))) continue;
      trial *= GROWTH;
      return { phase: next, step };
    }
  };
}
