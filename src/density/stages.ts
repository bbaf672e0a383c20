// A run's continuation, its step sizes and its stopping rule, from its settings.
import { clamp, roundToDigits } from '../core/numbers.ts';
import type { Stage } from '../optimize/formulation.ts';
import { SVANBERG_SETTINGS } from '../optimize/mma.ts';
import type { StopRule } from '../optimize/stopping.ts';
import { hasLimits, isConstrained } from './keys/features.ts';
import { projects } from './schema.ts';
import type { Settings } from './settings.ts';

const PENALTY_STEP = 0.5;

/** Below this volume fraction MMA's usual first steps would empty whole members, so they shrink with it. */
const LEAN_VOLUME = 0.3;

/** Under a projection, variables far from the step drift for ever with no effect on the density. So the objective is watched. */
const STALL = { projected: 1e-3, constrained: 2e-3 };

/** Move-limit damping: a sharp projection magnifies each step, and limits answer a step sharply, so both shorten it. */
function stepSizes(settings: Settings, beta = 1): Omit<Stage, 'penalty' | 'steps'> {
  const { optimizer, volumeFraction } = settings;
  const sharpness = clamp(beta / 2, 1, 4);
  if (isConstrained(settings)) {
    const move = optimizer.move / sharpness / (hasLimits(settings) ? 2 : 1);
    return { move, initialDistance: 2.5 * move, leastDistance: move / 50, damped: true };
  }
  const lean = optimizer.type === 'mma' ? Math.max(1, LEAN_VOLUME / volumeFraction) : 1;
  return {
    move: optimizer.move / sharpness / lean,
    initialDistance: SVANBERG_SETTINGS.initialDistance / (sharpness * lean),
    leastDistance: SVANBERG_SETTINGS.leastDistance / (sharpness * lean),
  };
}

/** Continuation solves easier problems first: the penalty rises from 1, and then β doubles from 1. Without it there is one stage. */
export function stagesOf(settings: Settings): Stage[] {
  const { penalty, projection, continuation } = settings;
  const first = continuation.beta ? Math.min(1, projection.beta) : projection.beta;
  let beta = projects(settings) ? first : undefined;
  const stages: Stage[] = [];
  const add = (value: number): number =>
    stages.push({ penalty: value, beta, steps: continuation.every, ...stepSizes(settings, beta) });

  const { from = 1, step = PENALTY_STEP } = continuation;
  for (let count = 0; continuation.penalty && from + count * step < penalty - 1e-9; count++)
    add(roundToDigits(from + count * step, 12));
  add(penalty);
  while (beta !== undefined && beta < projection.beta) {
    beta = Math.min(2 * beta, projection.beta);
    add(penalty);
  }
  return stages;
}

/** Damped steps end small whatever the design does, so a constrained run goes by its objective alone. */
export function stopRuleOf(settings: Settings): StopRule {
  const { stop } = settings;
  if (isConstrained(settings))
    return { ...stop, change: 0, stall: stop.stall ?? STALL.constrained };
  return { ...stop, stall: stop.stall ?? (projects(settings) ? STALL.projected : 0) };
}
