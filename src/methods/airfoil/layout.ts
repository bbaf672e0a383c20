// What the two steps share: the way from a design to a stiffness, and the solid wing that they are measured against.
import { explained, InputError } from '../../core/errors.ts';
import { compose, identity, type Operation } from '../../core/operation.ts';
import { holdPassive } from '../../design/passive.ts';
import { tanhProjection } from '../../design/projection.ts';
import { scatteredFilter } from '../../design/scattered-filter.ts';
import type { Responses } from '../../optimize/exterior-penalty.ts';
import { fly, type Flown } from './coupling.ts';
import type { Wing } from './wing.ts';

/** At the high speed, and at the low one. */
export type Flights = [fast: Flown, slow: Flown];

export interface WingAnalysis extends Responses {
  density: Float64Array;
  flights: Flights;
}

/** The baseline is solid, of a material that is this much as stiff. */
const BASELINE = 0.5;

export function flyBoth(wing: Wing, near?: Flights): Flights {
  const { highMach, lowMach } = wing.problem.wing;
  return [fly(wing, highMach, near?.[0].state), fly(wing, lowMach, near?.[1].state)];
}

export function baselineOf(wing: Wing): Flights {
  wing.setStiffness(wing.shares.map(() => BASELINE));
  const flights = explained(
    'Even the solid wing cannot fly so. Check that its sizes are in metres and its modulus in pascals; then lower the speed, or stiffen the material.',
    () => flyBoth(wing),
  );
  if (flights[1].air.lift > 0.01) return flights;
  throw new InputError(
    'The solid wing has no lift to keep at the low speed. Raise its incidence.',
    ['wing', 'incidence'],
  );
}

/** From the design to the density: the cone filter, and a smooth step if its β is given. */
export type DensityMap = (beta?: number) => Operation;

export function wingFilter({ centres, shares, passive, problem }: Wing): DensityMap {
  const average = scatteredFilter(centres, shares, problem.filter.radius);
  const hold = holdPassive(passive);
  return (beta) =>
    compose(average, beta ? tanhProjection(passive.length, beta, 0.5) : identity, hold);
}
