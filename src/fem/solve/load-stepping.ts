// Ways to reach an equilibrium that Newton's method does not find in one go.
import { NumericalError, unlessItFails } from '../../core/errors.ts';
import type { Equilibrium } from './equilibrium.ts';
import { backtracking, continuation, newton, type NewtonSettings } from './newton.ts';

export interface Stepping extends NewtonSettings {
  /** The most failures that a creep past a limit point may have. */
  setbacks?: number;
}

/**
 * A step that turns a slender member also stretches it, and so raises the residual on the way to the
 * answer. So the first steps are taken in full.
 */
export const SOLID_NEWTON: Stepping = {
  tolerance: 1e-7,
  maxSteps: 16,
  search: backtracking({ descent: 1e-4, bold: 4 }),
};

/** The drag's strength, over each cell's own stiffness. */
const DRAG = { first: 1e-4, least: 1e-9, rounds: 200 };

/** False if the work ends in a numerical failure. */
export function succeeds(work: () => unknown): boolean {
  return unlessItFails(() => [work()]) !== undefined;
}

/**
 * Pseudo-transient continuation: the body creeps through a fluid that gets thinner after each success,
 * and thicker after a failure. That takes it past a limit point, to the state into which it snaps.
 * If it fails, it leaves the last state that it reached.
 */
export function creep(body: Equilibrium, state: Float64Array, settings: Stepping): void {
  const { setbacks: patience = 60 } = settings;
  const drag = { anchor: state.slice(), stiffness: body.restingStiffness(), strength: DRAG.first };
  try {
    for (let round = 0, setbacks = 0; round < DRAG.rounds && setbacks < patience; round++) {
      body.drag = drag.strength < DRAG.least ? undefined : drag;
      if (succeeds(() => newton(body, state, { ...settings, maxSteps: settings.maxSteps / 2 }))) {
        if (!body.drag) return;
        drag.anchor.set(state);
        drag.strength /= 4;
      } else {
        state.set(drag.anchor);
        drag.strength *= 8;
        setbacks++;
      }
    }
  } finally {
    body.drag = undefined;
  }
  throw new NumericalError(
    'No equilibrium was found, even in small steps of the load: the structure collapses, or its void ' +
      'is crushed. Lower the load, or allow more material.',
  );
}

/** Takes a state that is in equilibrium under the load `from`, or under none, to the load `to`. */
export function changeLoad(
  body: Equilibrium,
  state: Float64Array,
  from: Float64Array | undefined,
  to: Float64Array,
  settings = SOLID_NEWTON,
): void {
  const setShare = (share: number): void => {
    for (let i = 0; i < to.length; i++)
      body.load[i] = (1 - share) * (from?.[i] ?? 0) + share * to[i];
  };
  if (succeeds(() => continuation(body, state, setShare, settings))) return;
  setShare(1);
  creep(body, state, settings);
}

/** From a guess, such as the last design's state. Failing that, the load is put on again from nothing. */
export function settle(
  body: Equilibrium,
  state: Float64Array,
  load: Float64Array,
  settings = SOLID_NEWTON,
): void {
  body.load.set(load);
  if (state.some((part) => part !== 0) && succeeds(() => newton(body, state, settings))) return;
  changeLoad(body, state.fill(0), undefined, load, settings);
}

/** The states under 1/n, 2/n, … of a load. */
export function followLoad(
  body: Equilibrium,
  load: Float64Array,
  steps: number,
  settings = SOLID_NEWTON,
): Float64Array[] {
  const state = new Float64Array(load.length);
  const at = (step: number): Float64Array => load.map((force) => (force * step) / steps);
  return Array.from({ length: steps }, (_, step) => {
    changeLoad(body, state, at(step), at(step + 1), settings);
    return state.slice();
  });
}
