import type { Vector } from '../../../mesh/grid.ts';
import { inner, plus, times } from '../../../mesh/vectors.ts';
import { TIME_STEP, type Rig } from './rig.ts';

/** A v */
export function through([first, second]: Vector[], [a, b]: Vector): Vector {
  return plus(times(first, a), second, b);
}

/**
 * The reduced stage, as it is and as the observer imagines it. Actuators at x hold the output's mass, at q:
 *   M q̈ = f + Δ,   f = K (A x − q) + C (A ẋ − q̇),   m ẍ = k (command − x) − c ẋ − Aᵀ f.
 */
export class Plant {
  inputs: Vector = [0, 0];
  inputSpeeds: Vector = [0, 0];
  output: Vector = [0, 0];
  outputSpeed: Vector = [0, 0];

  constructor(private readonly rig: Rig) {}

  /** f. Where the inputs would put the output is A x, unless it is given. */
  coupling(columns: Vector[], place = through(columns, this.inputs)): Vector {
    const { mass, stiffness, dampingRatio } = this.rig.output;
    const speed = through(columns, this.inputSpeeds);
    return stiffness.map(
      (k, axis) =>
        k * (place[axis] - this.output[axis]) +
        2 * dampingRatio * Math.sqrt(k * mass) * (speed[axis] - this.outputSpeed[axis]),
    );
  }

  /** What holds each actuator back: c ẋ + Aᵀ f. */
  resistance(columns: Vector[], coupling: Vector): Vector {
    const { mass, stiffness, dampingRatio } = this.rig.actuator;
    const damping = 2 * dampingRatio * Math.sqrt(stiffness * mass);
    return columns.map((column, k) => damping * this.inputSpeeds[k] + inner(column, coupling));
  }

  /** Semi-implicit Euler: the speeds first, and the places with the new speeds. */
  step(columns: Vector[], command: Vector, disturbance: Vector, place?: Vector): void {
    const { actuator, output } = this.rig;
    const coupling = this.coupling(columns, place);
    const forces = this.resistance(columns, coupling).map(
      (resistance, k) => actuator.stiffness * (command[k] - this.inputs[k]) - resistance,
    );
    this.inputSpeeds = plus(this.inputSpeeds, forces, TIME_STEP / actuator.mass);
    this.outputSpeed = plus(this.outputSpeed, plus(coupling, disturbance), TIME_STEP / output.mass);
    this.inputs = plus(this.inputs, this.inputSpeeds, TIME_STEP);
    this.output = plus(this.output, this.outputSpeed, TIME_STEP);
  }
}
