import { InputError } from '../../core/errors.ts';
import { clamp, dot } from '../../core/numbers.ts';
import { seeded } from '../../core/random.ts';
import { warmStart } from '../../density/start.ts';
import { resample } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Start } from '../../optimize/frame.ts';
import type { Energy } from './energy.ts';
import { SOLID_WELL, VOID_WELL } from './potentials.ts';
import type { PhaseFieldProblem } from './schema.ts';

/** A design for another problem fades by this share, or its members would hardly move. */
const FADE = 0.6;

/** With no load, an even field would stay so for ever. */
const IDLE_NOISE = 0.02;

/** Control values with the wanted mass. Those of passive cells begin in their wells. */
export function startingField(
  problem: PhaseFieldProblem,
  { masses, passive }: Energy,
  start?: Start,
): Float64Array {
  const { volumeFraction, initial, elasticWeight } = problem;
  const noise = initial.noise ?? (elasticWeight > 0 ? 0 : IDLE_NOISE);
  const random = seeded(initial.seed);
  const given = start && resample(start.design, cellShape(problem.domain));
  const field =
    given && start.warm
      ? warmStart(given, volumeFraction, { fade: FADE })
      : (given?.map((value) => clamp(value, 0.01, 0.99)) ??
        masses.map(() => volumeFraction + noise * (2 * random() - 1)));
  passive.forEach((state, k) => state >= 0 && (field[k] = state ? SOLID_WELL : VOID_WELL));

  // What is missing or too much is shared by the room that each free value has left.
  const lack = dot(
    masses,
    field.map((value) => volumeFraction - value),
  );
  const room = field.map((value, k) =>
    passive[k] >= 0 ? 0 : Math.max(0, lack > 0 ? SOLID_WELL - value : value - VOID_WELL),
  );
  const share = lack / dot(masses, room) || 0;
  if (Math.abs(share) > 1)
    throw new InputError(
      `The kept regions leave no room for this volume. ${lack > 0 ? 'Lower' : 'Raise'} the volume fraction, or keep less.`,
      ['volumeFraction'],
    );
  return field.map((value, k) => value + share * room[k]);
}
