import type { Rig } from './tracking/rig.ts';

/** The stage that Hu, Ju and Zhu built (their Tables 4 and A1). The damping, the disturbance and the gains are ours. */
export const RIG: Rig = {
  stroke: 30,
  piezos: [
    { gain: 0.062, A: 0.012, B: 0.0019, gamma: 0.0016, delta: 5.015e-4 },
    { gain: 0.065, A: 0.025, B: 0.0018, gamma: 0.0053, delta: 1.973e-4 },
  ],
  knownShare: 0.85,
  // A kilogram is 10⁻⁶ N s²/µm.
  actuator: { mass: 0.042e-6, stiffness: 250, dampingRatio: 0.1 },
  output: { mass: 0.046e-6, stiffness: [2 * 3.78, 4.03], dampingRatio: 0.03 },
  resolution: [0.0075, 0.01],
  disturbance: { force: 5, hertz: 100 },
  gains: { steps: [3e4, 3e4, 8e4, 8e4], observer: 1.5e5, robust: 4e3 },
  robustBound: 6,
};
