// A limit on the relaxed stress √ρ σ in every cell, where σ is what solid would bear at the same strain. That
// vanishes with the material, so members can disappear, and it overrates grey, so they do not linger.
import { formatNumber } from '../../core/numbers.ts';
import { addScaled } from '../../linalg/dense.ts';
import { cellCount, cellSize, placeOf, type Grid } from '../../mesh/grid.ts';
import { AugmentedLagrangian } from '../../optimize/augmented-lagrangian.ts';
import type { ElasticMaterial } from '../../physics/elasticity.ts';
import { solidStress } from '../../physics/von-mises.ts';
import type { Limit } from './study.ts';
import { missed } from './verdict.ts';

/** Keeps the root's derivative finite in void, where ρ / √(ρ + this) stands for √ρ. */
const SOFTENING = 1e-3;

/** Beside an objective whose derivatives are near 1. The multipliers are updated every few steps. */
const PENALTY = { initial: 10, growth: 1.15, largest: 3000 };
const STEPS_TO_AN_UPDATE = 4;

/** The terms leave a few cells a little over what they aim at. */
const AIM = 0.995;

/** The derivatives by the density of a function of one case's displacements, given its derivatives by those. */
export type ThroughState = (loadCase: number, derivatives: Float64Array) => Float64Array;

export interface StressFindings extends Limit {
  /** The augmented Lagrangian's terms, whose derivatives are the `gradient`. */
  terms: number;
  /** In each cell, in the load case that is worst there. */
  stresses: Float64Array;
}

/** Each cell in each load case has a limit and a multiplier of its own (Senhora and others, 2020). */
export function stressLimit(
  domain: Grid,
  material: ElasticMaterial,
  most: number,
  caseCount: number,
): (density: Float64Array, states: Float64Array[], through: ThroughState) => StressFindings {
  const toStress = solidStress(domain, material);
  const count = cellCount(domain);
  const lagrangians = Array.from(
    { length: caseCount },
    () => new AugmentedLagrangian(new Float64Array(count).fill(1), PENALTY),
  );
  const placeOfCell = (cell: number): string =>
    placeOf(domain.cells, cell)
      .map((index, axis) => formatNumber((index + 0.5) * cellSize(domain)[axis], 3))
      .join(', ');
  let steps = 0;

  return (density, states, through) => {
    const [relaxed, derivative, stresses, gradient, excess] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(count),
    );
    for (let e = 0; e < count; e++) {
      const factor = Math.sqrt((1 + SOFTENING) / (density[e] + SOFTENING));
      relaxed[e] = factor * density[e];
      derivative[e] = (factor * (density[e] / 2 + SOFTENING)) / (density[e] + SOFTENING);
    }
    const updates = ++steps % STEPS_TO_AN_UPDATE === 0;
    let sum = 0;

    states.forEach((state, loadCase) => {
      const solid = toStress(state);
      for (let e = 0; e < count; e++) {
        stresses[e] = Math.max(stresses[e], relaxed[e] * solid.value[e]);
        excess[e] = (relaxed[e] * solid.value[e]) / (AIM * most) - 1;
      }
      if (updates) lagrangians[loadCase].update(excess);
      const terms = lagrangians[loadCase].terms(excess);
      const weights = terms.pullback(1 / (AIM * most));
      for (let e = 0; e < count; e++) {
        gradient[e] += weights[e] * derivative[e] * solid.value[e];
        weights[e] *= relaxed[e];
      }
      addScaled(gradient, 1, through(loadCase, solid.pullback(weights)));
      sum += terms.value;
    });

    const hottest = stresses.reduce((best, stress, e) => (stress > stresses[best] ? e : best), 0);
    return {
      name: 'stress',
      local: true,
      value: stresses[hottest] / most,
      terms: sum,
      gradient,
      stresses,
      failure: () => missed(`The stress at (${placeOfCell(hottest)}) is`, stresses[hottest], most),
    };
  };
}
