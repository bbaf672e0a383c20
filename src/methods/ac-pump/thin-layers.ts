// The strongly nonlinear model in one dimension (section 4.1): an electrolyte between two plates.
import { dot, mean } from '../../core/numbers.ts';
import type { Complex } from '../../fem/assembly/complex.ts';
import { backtracking, continuation, type NonlinearSystem } from '../../fem/solve/newton.ts';
import { connect } from '../../linalg/connectivity.ts';
import { DirectSolver } from '../../linalg/direct-solver.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Vector } from '../../mesh/grid.ts';
import { zetaOf } from './gouy-chapman.ts';
import { applied, derivativeRows, harmonicsOf, phaseOf, waveAt } from './harmonics.ts';
import type { PumpProblem } from './schema.ts';

/** Through a period, at the plate that has V₀ sin ωt. */
export interface ThinLayers {
  /** Just outside the Debye layer. Its mean is the bulk's. */
  salt: Complex[];
  charge: Complex[];
  /** The voltage across half the bulk. */
  ohmic: Complex[];
}

const NEWTON = { tolerance: 1e-10, maxSteps: 30, search: backtracking({ descent: 1e-3 }) };

export const zetaAt = (charge: number, salt: number): number => zetaOf(charge / Math.sqrt(salt));

/** Gouy and Chapman's potential ψ, at a phase and a distance from the plate. */
export function debyePotential(layers: ThinLayers, [phase, y]: Vector, epsilon: number): number {
  const salt = Math.max(1e-3, waveAt(layers.salt, phase));
  const zeta = zetaAt(waveAt(layers.charge, phase), salt);
  return 4 * Math.atanh(Math.tanh(zeta / 4) * Math.exp((-Math.sqrt(salt) * y) / epsilon));
}

/**
 * The unknowns are the plate's charge p and ln č at each instant, which keeps the salt č positive:
 *
 *     V₀ sin ωt = ∂ₜp / c̄ + ζ + δ p        č = c̄ − √(ε ∂ₜ) w        c̄ = 1 − ε ⟨w⟩
 *
 * The Debye layer holds the salt w = √(p² + 4č) − 2√č, which it has drawn from the diffusion layer.
 */
export function solveThinLayers(workspace: Workspace, problem: PumpProblem): ThinLayers {
  const { instants: count, frequency: omega, stern, debyeLength } = problem;
  const derivative = derivativeRows(count, 1).map((row) => row.map((entry) => omega * entry));
  // 1 − č is this times w. Its mean is what the bulk has lost.
  const memory = Math.sqrt(debyeLength * omega);
  const uptake = derivativeRows(count, 0.5, debyeLength / memory).map((row) =>
    row.map((entry) => memory * entry),
  );
  function read(
    state: Float64Array,
  ): Record<'charge' | 'salt' | 'root' | 'held' | 'current', Float64Array> & { bulk: number } {
    const [charge, salt] = [state.subarray(0, count), state.subarray(count).map(Math.exp)];
    const root = charge.map((p, k) => Math.sqrt(p * p + 4 * salt[k]));
    const held = root.map((value, k) => value - 2 * Math.sqrt(salt[k]));
    return { charge, salt, root, held, current: applied(derivative, charge), bulk: mean(salt) };
  }

  const size = 2 * count;
  // The Jacobian is full, so the solver has a single cell.
  const cell = connect(size, [[...Array(size).keys()]], [Float64Array.of(0), Float64Array.of(0)]);
  const solver = new DirectSolver(workspace, cell, 'unsymmetric');
  let voltage = 0;
  const measure = (residual: Float64Array): number => Math.sqrt(dot(residual, residual) / size);
  const system: NonlinearSystem = {
    workspace,
    solver,
    freeCount: size,
    measure,
    isBalanced: (residual, share) => measure(residual) <= share * (1 + voltage),

    residual(state, residual) {
      const { charge, salt, held, current, bulk } = read(state);
      for (let k = 0; k < count; k++) {
        const drop = current[k] / bulk + zetaAt(charge[k], salt[k]) + stern * charge[k];
        residual[k] = drop - voltage * Math.sin(phaseOf(k, count));
        residual[count + k] = salt[k] - 1 + dot(uptake[k], held);
      }
    },
    linearize(state) {
      const { charge, salt, root, current, bulk } = read(state);
      const values = solver.matrices.values.array;
      for (let j = 0; j < count; j++) {
        const [byCharge, bySalt] = [size * j, size * (count + j)];
        const tanh = charge[j] / root[j];
        const heldBySalt = (2 * salt[j]) / root[j] - Math.sqrt(salt[j]);
        for (let i = 0; i < count; i++) {
          values[byCharge + i] = derivative[i][j] / bulk;
          values[bySalt + i] = (-current[i] * salt[j]) / (count * bulk ** 2);
          values[byCharge + count + i] = uptake[i][j] * tanh;
          values[bySalt + count + i] = uptake[i][j] * heldBySalt;
        }
        values[byCharge + j] += 2 / root[j] + stern;
        values[bySalt + j] -= tanh;
        values[bySalt + count + j] += salt[j];
      }
    },
  };

  const state = new Float64Array(size);
  continuation(system, state, (share) => (voltage = share * problem.voltage), NEWTON);
  const { charge, salt, current, bulk } = read(state);
  return {
    salt: harmonicsOf(salt),
    charge: harmonicsOf(charge),
    ohmic: harmonicsOf(current.map((value) => value / bulk)),
  };
}
