import type { Vector } from '../../../mesh/grid.ts';
import type { BoucWen } from '../../../physics/piezo.ts';

/** A stage on two piezo actuators, reduced to three masses, with its controller's gains. In µm, N, V and s. */
export interface Rig {
  stroke: number;
  piezos: BoucWen[];
  /** The compensator takes the hysteresis to be this share of what it is. */
  knownShare: number;
  actuator: { mass: number; stiffness: number; dampingRatio: number };
  /** The stiffness between the output's mass and the place where the inputs would put it, in x and y. */
  output: { mass: number; stiffness: Vector; dampingRatio: number };
  /** The sensors' steps, in x and y. */
  resolution: Vector;
  /** A force on the output that goes round. */
  disturbance: { force: number; hertz: number };
  /** Rates, in 1/s: of the four steps back, of the observer's error, and of the robust term. */
  gains: { steps: number[]; observer: number; robust: number };
  /** The most that the robust term shifts the aim. */
  robustBound: number;
}

/** What troubles the stage, and the parts of the controller that answer. */
export type Switches = Record<
  'hysteresis' | 'disturbance' | 'compensator' | 'backstepping' | 'observer' | 'robust',
  boolean
>;

export const ALL_ON: Switches = {
  hysteresis: true,
  disturbance: true,
  compensator: true,
  backstepping: true,
  observer: true,
  robust: true,
};

/** In seconds. The actuators ring at 12 kHz, so a period has forty steps. */
export const TIME_STEP = 2e-6;
