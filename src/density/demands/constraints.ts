import { atLeast, atMost, type ConstraintCheck } from '../../optimize/constraint-check.ts';
import { LIMIT_TOLERANCE } from '../loop.ts';
import type { DemandingProblem } from './settings.ts';
import { worstOf, type Findings } from './study.ts';

/** Where all the material must be spent, a design may leave this share of it. */
const UNSPENT = 0.02;

/** The problem's limits in its own units, each in the load case that is worst for it. */
export function constraintsOf(
  { limits: asked, volumeFraction }: DemandingProblem,
  { limits, bulk }: Findings,
): ConstraintCheck[] {
  const check = (key: string, name: string, most: number): ConstraintCheck => {
    const ratio = worstOf(limits.filter((limit) => limit.name === key))?.value ?? NaN;
    return atMost(name, ratio * most, most, LIMIT_TOLERANCE);
  };
  const { displacement = [], stress } = asked ?? {};
  return [
    ...displacement.map(({ max }, index) =>
      check(
        `gauge ${index}`,
        displacement.length > 1 ? `deflection no. ${index + 1}` : 'deflection',
        max,
      ),
    ),
    ...(stress ? [check('stress', 'peak stress', stress)] : []),
    ...(bulk ? [{ ...atLeast('mass', bulk.value, volumeFraction, UNSPENT), percent: true }] : []),
  ];
}
