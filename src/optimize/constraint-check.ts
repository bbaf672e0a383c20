// How a design stands to a limit of its problem, in numbers and in words.
import { formatNumber, formatShare } from '../core/numbers.ts';

export interface ConstraintCheck {
  /** As it reads within a sentence, such as "peak stress". */
  name: string;
  value: number;
  limit: number;
  /** Within the tolerance that the method allows its own runs. */
  met: boolean;
  /** The limit is a least value, and not a most. */
  lower?: boolean;
  /** Value and limit are shares, which are shown in per cent. */
  percent?: boolean;
}

/** value ≤ limit, within a share of the limit. */
export function atMost(name: string, value: number, limit: number, tolerance = 0): ConstraintCheck {
  return { name, value, limit, met: value <= limit * (1 + tolerance) };
}

/** value ≥ limit, likewise. */
export function atLeast(
  name: string,
  value: number,
  limit: number,
  tolerance = 0,
): ConstraintCheck {
  return { name, value, limit, met: value >= limit * (1 - tolerance), lower: true };
}

/** Such as "peak stress 178, over its limit of 120". A count that must be zero needs no limit named. */
export function describeConstraint({
  name,
  value,
  limit,
  met,
  lower,
  percent,
}: ConstraintCheck): string {
  if (limit === 0) return met ? `no ${name}` : `${name}: ${value}`;
  const shown = (number: number): string =>
    percent ? formatShare(number) : formatNumber(number, 4);
  const side = met ? 'within' : lower ? 'under' : 'over';
  return `${name} ${shown(value)}, ${side} its limit of ${shown(limit)}`;
}
