/**
 * A stage on two piezo actuators, reduced to three masses, in µm, N, V and s. It is the one that Hu, Ju
 * and Zhu built (their Tables 4 and A1). The damping, the disturbance and the gains are ours.
 */
export const RIG = {
  stroke: 30,
  piezos: [
    { gain: 0.062, A: 0.012, B: 0.0019, gamma: 0.0016, delta: 5.015e-4 },
    { gain: 0.065, A: 0.025, B: 0.0018, gamma: 0.0053, delta: 1.973e-4 },
  ],
  /** The compensator takes the hysteresis to be this share of what it is. */
  knownShare: 0.85,
  // A kilogram is 10⁻⁶ N s²/µm.
  actuator: { mass: 0.042e-6, stiffness: 250, dampingRatio: 0.1 },
  /** The stiffness between the output's mass and the place where the inputs would put it, in x and y. */
  output: { mass: 0.046e-6, stiffness: [2 * 3.78, 4.03], dampingRatio: 0.03 },
  /** The sensors' steps, in x and y. */
  resolution: [0.0075, 0.01],
  /** A force on the output that goes round. */
  disturbance: { force: 5, hertz: 100 },
  /** Rates, in 1/s: of the four steps back, of the observer's error, and of the robust term. */
  gains: { steps: [3e4, 3e4, 8e4, 8e4], observer: 1.5e5, robust: 4e3 },
  /** The most that the robust term shifts the aim. */
  robustBound: 6,
};

export type Rig = typeof RIG;

/** What troubles the stage, and the parts of the controller that answer. */
export const ALL_ON = {
  hysteresis: true,
  disturbance: true,
  compensator: true,
  backstepping: true,
  observer: true,
  robust: true,
};

export type Switches = typeof ALL_ON;

/** In seconds. The actuators ring at 12 kHz, so a period has forty steps. */
export const TIME_STEP = 2e-6;
