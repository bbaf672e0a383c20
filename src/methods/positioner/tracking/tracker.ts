import { clamp } from '../../../core/numbers.ts';
import type { Vector } from '../../../mesh/grid.ts';
import { distance, onCircle, plus, times } from '../../../mesh/vectors.ts';
import { Piezo } from '../../../physics/piezo.ts';
import { solvePair, type Kinematics } from '../kinematics.ts';
import { Controller } from './controller.ts';
import { LAP_SECONDS, lissajous } from './curves.ts';
import { Plant, through } from './plant.ts';
import { ALL_ON, TIME_STEP, type Rig, type Switches } from './rig.ts';

/** No stage can follow a jump, so the target passes four lags of this rate: (d/dt + ω)⁴ q_d = ω⁴ × target. */
const SMOOTHING = 6000;
const SMOOTHING_TERMS = [1, 4, 6, 4].map((binomial, order) => binomial * SMOOTHING ** (4 - order));

/** The amplifier gives this many strokes at most. */
const HEADROOM = 1.25;

type Linkage = Pick<Kinematics, 'columns' | 'at'>;

/** The closed loop: sensor, observer, controller, compensator, piezo stacks and stage. Its face is in strokes. */
export class Tracker {
  seconds = 0;
  private readonly plant: Plant;
  private readonly controller: Controller;
  private readonly piezos: Piezo[];
  private readonly compensators: Piezo[];
  /** q_d and its first four derivatives. */
  private readonly reference: Vector[] = Array.from({ length: 5 }, () => [0, 0]);

  constructor(private readonly rig: Rig) {
    this.plant = new Plant(rig);
    this.controller = new Controller(rig);
    this.piezos = rig.piezos.map((law) => new Piezo(law));
    this.compensators = rig.piezos.map((law) => new Piezo({ ...law, A: rig.knownShare * law.A }));
  }

  get inputs(): Vector {
    return times(this.plant.inputs, 1 / this.rig.stroke);
  }

  get output(): Vector {
    return times(this.plant.output, 1 / this.rig.stroke);
  }

  get wanted(): Vector {
    return times(this.reference[0], 1 / this.rig.stroke);
  }

  /** One time step towards a target. The controller knows nothing of what is not linear in the linkage. */
  step(target: Vector, linkage: Linkage, on: Switches): void {
    const { rig, plant, controller, reference } = this;
    const { columns } = linkage;
    this.smooth(times(target, rig.stroke));
    if (on.observer)
      controller.observe(
        rig.resolution.map((step, axis) => step * Math.round(plant.output[axis] / step)),
      );
    if (on.backstepping && on.robust) controller.learn(reference[0]);
    else controller.shift = [0, 0];

    const most = HEADROOM * rig.stroke;
    const command = (
      on.backstepping ? controller.command(columns, reference) : solvePair(columns, reference[0])
    ).map((travel) => clamp(travel, -most, most));
    const travels = command.map((travel, k) => {
      if (!on.hysteresis) return travel;
      const corrected = this.compensators[k].compensate(travel, TIME_STEP);
      return this.piezos[k].apply(
        on.compensator ? corrected : travel / rig.piezos[k].gain,
        TIME_STEP,
      );
    });

    const { force, hertz } = rig.disturbance;
    const push = onCircle([0, 0], on.disturbance ? force : 0, 2 * Math.PI * hertz * this.seconds);
    plant.step(columns, travels, push, times(linkage.at(this.inputs), rig.stroke));
    controller.estimate.step(columns, command, [0, 0]);
    this.seconds += TIME_STEP;
  }

  private smooth(target: Vector): void {
    const { reference } = this;
    reference[4] = SMOOTHING_TERMS.reduce(
      (sum, term, order) => plus(sum, reference[order], -term),
      times(target, SMOOTHING_TERMS[0]),
    );
    for (let order = 3; order >= 0; order--)
      reference[order] = plus(reference[order], reference[order + 1], TIME_STEP);
  }
}

/** The root mean square of a linear stage's error over one lap of a Lissajous figure, in strokes. A fifth of a lap gets it under way. */
export function figureError(
  rig: Rig,
  columns: Vector[],
  swings: number,
  off: (keyof Switches)[],
): number {
  const linkage: Linkage = { columns, at: (inputs) => through(columns, inputs) };
  const curve = lissajous(swings, columns);
  const on = { ...ALL_ON };
  for (const part of off) on[part] = false;
  const tracker = new Tracker(rig);
  const steps = Math.round(LAP_SECONDS / TIME_STEP);
  let sum = 0;
  for (let step = -steps / 5; step < steps; step++) {
    tracker.step(curve(step / steps), linkage, on);
    if (step >= 0) sum += distance(tracker.output, tracker.wanted) ** 2;
  }
  return Math.sqrt(sum / steps);
}
