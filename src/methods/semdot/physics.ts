import { dot } from '../../core/numbers.ts';
import { conduction } from '../../density/conduction.ts';
import { elasticity } from '../../density/elasticity.ts';
import type { Physics } from '../../density/model.ts';
import type { RunContext } from '../../optimize/frame.ts';
import type { SemdotProblem } from './schema.ts';

/** Eq. 6: a cell is a mixture of solid and void, X + (1 − X) ρ_min. Penalized, its void has ρ_min^p. */
export function semdotPhysics(problem: SemdotProblem, context: RunContext): Physics {
  const voidRatio =
    problem.material.voidRatio ** (problem.sensitivity === 'penalized' ? problem.penalty : 1);
  return 'sinks' in problem
    ? conduction({ ...problem, material: { ...problem.material, voidRatio } }, context)
    : elasticity({ ...problem, material: { ...problem.material, voidRatio } }, context);
}

/**
 * Eqs. 13 and 15. A cell's sensitivity is a mixture too: of what a solid cell gains and what
 * a void one does. So the derivative's factor 1 − ρ_min gives way to a weight w that grows with X,
 * and the rich get richer with no exponent in the stiffness. It is the derivative of nothing.
 */
export function weighSensitivities(
  { sensitivity, penalty, material: { voidRatio } }: SemdotProblem,
  shares: Float64Array,
  derivative: Float64Array,
): Float64Array {
  if (sensitivity === 'derivative') return derivative;
  const penalized = sensitivity === 'penalized';
  const [ofSolid, ofVoid] = penalized
    ? [penalty, penalty * voidRatio ** (penalty - 1)]
    : [1, voidRatio];
  const factor = 1 - (penalized ? voidRatio ** penalty : voidRatio);
  return derivative.map(
    (derivative, cell) =>
      (derivative / factor) * (shares[cell] * ofSolid + (1 - shares[cell]) * ofVoid),
  );
}

/**
 * The penalized form's corrected objective, for which the paper gives no formula. At the same solution,
 * the void's energy is weighed by ρ_min in place of ρ_min^p. A mechanism's has the sign of its derivative.
 */
export function correctedObjective(
  problem: SemdotProblem,
  shares: Float64Array,
  objective: number,
  derivative: Float64Array,
): number {
  const { voidRatio } = problem.material;
  const penalized = voidRatio ** problem.penalty;
  const empty = shares.map((share) => 1 - share);
  const byVoid = dot(derivative, empty) / (1 - penalized);
  return objective + (voidRatio - penalized) * ('output' in problem ? byVoid : -byVoid);
}
