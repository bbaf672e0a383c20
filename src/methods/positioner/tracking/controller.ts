import { clamp } from '../../../core/numbers.ts';
import type { Vector } from '../../../mesh/grid.ts';
import { minus, plus } from '../../../mesh/vectors.ts';
import { solvePair } from '../kinematics.ts';
import { Plant, through } from './plant.ts';
import { TIME_STEP, type Rig } from './rig.ts';

/** Backstepping on an observer's estimates. It knows the linear stage, and sees only the output. */
export class Controller {
  /** The observer's copy of the stage. */
  readonly estimate: Plant;
  /** The robust term r: a bounded shift of the aim, which learns what the model lacks. */
  shift: Vector = [0, 0];

  constructor(private readonly rig: Rig) {
    this.estimate = new Plant(rig);
  }

  /** Luenberger's correction, under which the error of the output's estimate dies as e^(−ωt). */
  observe(measured: Vector): void {
    const { estimate } = this;
    const rate = this.rig.gains.observer;
    const surprise = minus(measured, estimate.output);
    estimate.output = plus(estimate.output, surprise, 2 * rate * TIME_STEP);
    estimate.outputSpeed = plus(estimate.outputSpeed, surprise, rate * rate * TIME_STEP);
  }

  /** ṙ = k (q − q_d), within the bound. */
  learn(wanted: Vector): void {
    const { gains, robustBound } = this.rig;
    const error = minus(this.estimate.output, wanted);
    this.shift = plus(this.shift, error, gains.robust * TIME_STEP).map((part) =>
      clamp(part, -robustBound, robustBound),
    );
  }

  /**
   * The travel to ask of the actuators, for a wanted output with its first four derivatives. The
   * command reaches q only through four integrations, so four steps lead back to it:
   * z₁ = q − q_d + r, zᵢ₊₁ = żᵢ + kᵢ zᵢ, and z₅ = 0. The light damping C is left to help unasked.
   */
  command(columns: Vector[], wanted: Vector[]): Vector {
    const { estimate, rig } = this;
    const [place, speed] = [estimate.inputs, estimate.inputSpeeds].map((part) =>
      through(columns, part),
    );
    const acceleration = rig.output.stiffness.map((stiffness, axis) => {
      const square = stiffness / rig.output.mass;
      const [q, rate] = [estimate.output[axis], estimate.outputSpeed[axis]];
      const bend = square * (place[axis] - q);
      // The fourth derivative is ω² (A ẍ − q̈), here still without the actuators' part.
      const motion = [
        q + this.shift[axis],
        rate,
        bend,
        square * (speed[axis] - rate),
        -square * bend,
      ];
      let z = motion.map((value, order) => value - wanted[order][axis]);
      for (const gain of rig.gains.steps) z = plus(z.slice(1), z, gain);
      return -z[0] / square;
    });
    const { mass, stiffness } = rig.actuator;
    const resistance = estimate.resistance(columns, estimate.coupling(columns));
    const forces = plus(resistance, solvePair(columns, acceleration), mass);
    return plus(estimate.inputs, forces, 1 / stiffness);
  }
}
