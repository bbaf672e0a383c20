// The source's own formula is not known to us. All that stands in for it is in this file.
import type { Stage } from '../../optimize/formulation.ts';
import type { IsogeometricProblem } from './schema.ts';

/**
 * Each iteration is a stage of its own: T(y) = ½ + tanh β(y − ½) / (2 tanh ½β), with β growing by the rate up to its
 * limit. A steep map magnifies each step, so steps shorten with it. At a rate of 1 there is no such map.
 */
export function concentration(
  { concentration: { rate, limit }, stop }: IsogeometricProblem,
  usual: Stage,
): Stage[] {
  if (rate === 1) return [usual];
  const count = Math.min(stop.maxIterations, Math.ceil(Math.log(limit) / Math.log(rate)));
  const betas = Array.from({ length: count }, (_, step) => rate ** step).filter(
    (beta) => beta < limit,
  );
  return [...betas, limit].map((beta) => ({
    ...usual,
    beta,
    steps: 1,
    move: Math.min(usual.move, 0.5 / beta),
  }));
}
