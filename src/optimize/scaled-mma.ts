// MMA for any formulation. Its constants are absolute, so each function is first scaled to derivatives whose mean
// size is 1. MMA keeps no past values, so the scales may change at every step.
import { addScaled, combine } from '../linalg/dense.ts';
import {
  worstOf,
  type Bounds,
  type Budget,
  type Evaluation,
  type Optimizer,
  type Response,
  type Stage,
} from './formulation.ts';
import { movingAsymptotes, SVANBERG_SETTINGS } from './mma.ts';

/** If not all can be met, a budget holds and a constraint gives way. */
const BUDGET_PRIORITY = 30;

/** n / Σ |∂f/∂xⱼ| */
function scaleOf(gradient: Float64Array): number {
  let total = 0;
  for (let j = 0; j < gradient.length; j++) total += Math.abs(gradient[j]);
  return total > 0 ? gradient.length / total : 1;
}

const scaled = ({ value, gradient }: Response, scale: number, limit: number): Response => ({
  value: scale * (value - limit),
  gradient: combine([scale, gradient]),
});

/** The objective's scale, the gradient to descend, the min-max objectives if there are several, and the constraints as g ≤ 0. */
function scaledProblem({ objectives, budgets, constraints }: Evaluation): {
  scale: number;
  gradient: Float64Array;
  minMax: Response[];
  limits: Response[];
} {
  const worst = worstOf(objectives);
  const scale = scaleOf(worst.gradient);
  const minMax =
    objectives.length > 1 ? objectives.map((each) => scaled(each, scale, worst.value)) : [];
  const gradient = combine([minMax.length > 0 ? 0 : scale, worst.gradient]);
  const local = constraints.filter(({ terms }) => terms);
  for (const each of local)
    addScaled(gradient, each.terms?.relative ? scale * Math.abs(worst.value) : 1, each.gradient);

  function budgetScale({ price, gradient: own }: Budget): number {
    if (price) return (scale * price) / SVANBERG_SETTINGS.violationCost;
    // A budget is counted in cells, so its derivatives are near 1 as they are.
    if (constraints.length === 0) return 1;
    return BUDGET_PRIORITY * Math.max(1, 1 / scaleOf(gradient)) * scaleOf(own);
  }
  const limits = [
    ...budgets.map((budget) => scaled(budget, budgetScale(budget), 0)),
    // A constraint that hardly feels the design must not be blown up.
    ...constraints
      .filter(({ terms }) => !terms)
      .map((each) => scaled(each, Math.min(scaleOf(each.gradient), 10 * gradient.length), 1)),
  ];
  return { scale, gradient, minMax, limits };
}

export function scaledMma(bounds: Bounds): Optimizer {
  const settings = { ...SVANBERG_SETTINGS };
  let [mma, stage]: [ReturnType<typeof movingAsymptotes>?, Stage?] = [];
  return {
    restart: (next) => ([mma, stage] = [undefined, next]),
    step(x, evaluation, move) {
      const { scale, gradient, minMax, limits } = scaledProblem(evaluation);
      const { unit, ...own } = { ...SVANBERG_SETTINGS, ...stage, move };
      Object.assign(settings, own, unit && { convexity: own.convexity * scale * unit });
      mma ??= movingAsymptotes(bounds, minMax.length + limits.length, settings, minMax.length);
      return mma(x, gradient, [...minMax, ...limits]);
    },
  };
}
