import { unlessItFails } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import { newton } from '../../fem/solve/newton.ts';
import { difference } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { CoupledSystem } from './coupled-system.ts';
import type { Energy, Phase } from './energy.ts';
import { requireProgress, timeUnit, type Stepper } from './stepper.ts';

interface Scheme {
  alphaM: number;
  alphaF: number;
  delta: number;
}

/** Its spectral radius at infinity is one half. */
const GENERALIZED_ALPHA: Scheme = { alphaM: 5 / 6, alphaF: 2 / 3, delta: 2 / 3 };
const BACKWARD_EULER: Scheme = { alphaM: 1, alphaF: 1, delta: 1 };

const [FIRST_STEP, SAFETY, GROWTH] = [1e-12, 0.85, 1.2];
const NEWTON = { tolerance: 1e-4, maxSteps: 7 };

/** Eqs. 99 to 112: each step is taken by both schemes, and their difference sets the next one's length. */
export class AlphaStepper implements Stepper {
  private step = FIRST_STEP;
  /** Ṗ */
  private rate: Float64Array;
  private readonly system: CoupledSystem;

  constructor(
    private readonly energy: Energy,
    workspace: Workspace,
    private readonly tolerance: number,
  ) {
    this.system = new CoupledSystem(energy, workspace);
    this.rate = new Float64Array(energy.masses.length);
  }

  begin(): void {
    this.step = FIRST_STEP;
    this.rate.fill(0);
  }

  advance(phase: Phase, most: number): { phase: Phase; step: number } {
    for (;;) {
      requireProgress(this.step);
      const step = Math.min(this.step, most);
      const time = step * timeUnit(this.energy);
      const field = this.solve(GENERALIZED_ALPHA, phase, time);
      const rough = field && this.solve(BACKWARD_EULER, phase, time);
      if (!rough) {
        this.step = step / 2;
        continue;
      }
      const gap = difference(rough, field);
      const error = Math.sqrt(dot(gap, gap) / dot(field, field));
      this.step = step * Math.min(SAFETY * Math.sqrt(this.tolerance / error), GROWTH);
      if (error >= this.tolerance) continue;

      const { delta } = GENERALIZED_ALPHA;
      this.rate = this.rate.map(
        (rate, k) => ((field[k] - phase.field[k]) / time - (1 - delta) * rate) / delta,
      );
      return { phase: this.energy.phaseOf(field), step };
    }
  }

  /**
   * The field after a step, unless Newton's method fails. The equations hold for Ṗ at α_m and P at α_f of
   * the way, with P₁ = P₀ + Δt [(1 − δ) Ṗ₀ + δ Ṗ₁].
   */
  private solve(
    { alphaM, alphaF, delta }: Scheme,
    { field, displacement }: Phase,
    time: number,
  ): Float64Array | undefined {
    const { rate } = this.system;
    rate.factor = alphaM / (alphaF * delta * time);
    rate.offset = field.map(
      (value, k) => (1 - alphaM / delta) * this.rate[k] - rate.factor * value,
    );
    const state = new Float64Array(this.system.freeCount);
    state.set(displacement);
    state.set(field, displacement.length);
    if (!unlessItFails(() => newton(this.system, state, NEWTON))) return undefined;
    return field.map((value, k) => value + (state[displacement.length + k] - value) / alphaF);
  }
}
