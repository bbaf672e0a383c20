import { InputError } from '../core/errors.ts';
import type { Scene } from './scene.ts';

/** The problem's label for a quantity, after a space, or nothing. */
export function unitLabel(
  { units }: Scene,
  quantity?: 'length' | 'force' | 'stress' | 'power' | 'temperature',
): string {
  const label = typeof units === 'object' && quantity ? units[quantity] : undefined;
  return label ? ` ${label}` : '';
}

const LENGTHS = ['mm', 'cm', 'm', 'in'] as const;

/** The unit of length, if the problem's labels name one that drawings know. */
export function lengthUnit({ units }: Scene): (typeof LENGTHS)[number] | undefined {
  const words = (typeof units === 'string' ? units : (units?.length ?? '')).split(/[\s,;]+/);
  return words[0] === 'SI' ? 'm' : LENGTHS.find((unit) => unit === words[0]);
}

const NOT_SI = /^([nµμumck]m|in|inch|inches|ft|[µμumkM]N|lbf?|[kMG]Pa|[pk]si|bar)$/;

/** For a method with physical constants of its own. Labels are not converted, so any but SI's would give a wrong result. */
export function requireSI({ units }: Scene, reason: string): void {
  const labels = typeof units === 'object' ? [units.length, units.force, units.stress] : [units];
  const others = labels
    .join()
    .split(/[\s,;/²]+/)
    .filter((word) => NOT_SI.test(word));
  if (others.length === 0) return;
  throw new InputError(
    `${reason}, but the problem’s units are ${new Intl.ListFormat('en-GB').format(new Set(others))}. ` +
      'Give its numbers in m, N and Pa, and label them so.',
    ['units'],
  );
}

/** No solid is denser than this, in t/mm³. */
const DENSEST = 3e-8;

/** For a problem in which mass matters: a density that cannot be in the units of the rest. */
export function densityWarnings(
  problem: Scene & { material: { young?: number; density?: number } },
): string[] {
  const { young = NaN, density = 1 } = problem.material;
  const steel = 'Steel has 7850 with m and Pa, and 7.85e-9 with mm and MPa.';
  // With a modulus of 1 the problem has no units, and a density of 1 suits it.
  if (density === 1 && young !== 1)
    return [
      `material.density is 1, its default, though the modulus is in real units. Set it. ${steel}`,
    ];
  if (lengthUnit(problem) === 'mm' && young !== 1 && density > DENSEST)
    return [`material.density is too high for millimetres, where masses are in tonnes. ${steel}`];
  return [];
}
