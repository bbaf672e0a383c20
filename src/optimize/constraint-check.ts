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

/** Its value and its limit, for people. */
export function figuresOf({ value, limit, percent }: ConstraintCheck): string[] {
  return [value, limit].map((each) => (percent ? formatShare(each) : formatNumber(each, 4)));
}

/** Such as "peak stress 178, over its limit of 120". A count that must be zero needs no limit named. */
export function describeConstraint(check: ConstraintCheck): string {
  const { name, met, lower } = check;
  const [value, limit] = figuresOf(check);
  if (check.limit === 0) return met ? `no ${name}` : `${name}: ${check.value}`;
  const side = met ? 'within' : lower ? 'under' : 'over';
  return `${name} ${value}, ${side} its limit of ${limit}`;
}
