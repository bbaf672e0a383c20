import { unlessItFails } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import { newton } from '../../fem/solve/newton.ts';
import { difference } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { CoupledSystem } from './coupled-system.ts';
import type { Energy, Phase } from './energy.ts';
import { requireProgress, timeUnit, type Stepper } from './stepper.ts';

/** Its spectral radius at infinity is one half. */
const GENERALIZED_ALPHA = { alphaM: 5 / 6, alphaF: 2 / 3, delta: 2 / 3 };
const BACKWARD_EULER = { alphaM: 1, alphaF: 1, delta: 1 };
type Scheme = typeof BACKWARD_EULER;

const [FIRST_STEP, SAFETY, GROWTH] = [1e-12, 0.85, 1.2];
const NEWTON = { tolerance: 1e-4, maxSteps: 7 };

/** Eqs. 99 to 112: each step is taken by both schemes, and their difference sets the next one's length. */
export function alphaStepper(energy: Energy, workspace: Workspace, tolerance: number): Stepper {
  const system = new CoupledSystem(energy, workspace);
  let trial = FIRST_STEP;
  /** Ṗ */
  let rate = new Float64Array(energy.masses.length);

  /**
   * The field after a step, unless Newton's method fails. The equations hold for Ṗ at α_m and P at α_f of
   * the way, with P₁ = P₀ + Δt [(1 − δ) Ṗ₀ + δ Ṗ₁].
   */
  function solve(scheme: Scheme, phase: Phase, time: number): Float64Array | undefined {
    const [{ alphaM, alphaF, delta }, { field, displacement }] = [scheme, phase];
    const factor = (system.rate.factor = alphaM / (alphaF * delta * time));
    system.rate.offset = field.map((value, k) => (1 - alphaM / delta) * rate[k] - factor * value);
    const state = new Float64Array(system.freeCount);
    state.set(displacement);
    state.set(field, displacement.length);
    if (!unlessItFails(() => newton(system, state, NEWTON))) return undefined;
    return field.map((value, k) => value + (state[displacement.length + k] - value) / alphaF);
  }

  return (phase, most, begins) => {
    if (begins) [trial, rate] = [FIRST_STEP, rate.fill(0)];
    for (;;) {
      requireProgress(trial);
      const step = Math.min(trial, most);
      const time = step * timeUnit(energy);
      const field = solve(GENERALIZED_ALPHA, phase, time);
      const rough = field && solve(BACKWARD_EULER, phase, time);
      if (!rough) {
        trial = step / 2;
        continue;
      }
      const gap = difference(rough, field);
      const error = Math.sqrt(dot(gap, gap) / dot(field, field));
      trial = step * Math.min(SAFETY * Math.sqrt(tolerance / error), GROWTH);
      if (error >= tolerance) continue;

      const { delta } = GENERALIZED_ALPHA;
      rate = rate.map((old, k) => ((field[k] - phase.field[k]) / time - (1 - delta) * old) / delta);
      return { phase: energy.phaseOf(field), step };
    }
  };
}
