import { InputError } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import { VOLUME_TOLERANCE } from '../../density/inspection.ts';
import { restDetector } from '../../density/schedule.ts';
import type { PassiveCells } from '../../design/passive.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import type { Frame, RunContext, Start } from '../../optimize/frame.ts';
import { passiveAt } from '../../problem/point-selection.ts';
import { formatPercent } from '../../views/wording.ts';
import { CLASSIC_CRITERIA, OptimalityCriteria } from '../../optimize/optimality-criteria.ts';
import { budgetsOf, fractionsFrom, type Fractions } from './fractions.ts';
import { phasePhysics } from './physics.ts';
import type { PolygonalProblem } from './schema.ts';
import { tessellationOf, type Tessellation } from './tessellation.ts';

/** A design for another problem fades by this share, since the update cannot regrow a zero. */
const FADE = 0.3;

/** Passive solid is of the stiffest phase. */
function startingFractions(
  problem: PolygonalProblem,
  mesh: Tessellation,
  passive: PassiveCells,
  start?: Start,
): Fractions {
  const given = start && fractionsFrom(problem, mesh, start.design);
  const fade = start?.warm ? FADE : 0;
  return budgetsOf(problem).map((budget, phase) =>
    mesh.areas.map((_, e) => {
      if (passive[e] === 1) return Number(phase === 0);
      return given ? given[phase][e] + fade * (budget - given[phase][e]) : budget;
    }),
  );
}

/**
 * Cui, Cui, Li and Wang, after Tavakoli and Mohseni: each pair of phases in turn is a problem of two, in
 * which the optimality criteria share what the two hold together, while the other phases rest.
 */
export function* designPhases(
  problem: PolygonalProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { filter, stop } = problem;
  const mesh = tessellationOf(problem);
  const physics = phasePhysics(problem, mesh, workspace);
  const { costs } = physics;
  const budgets = budgetsOf(problem);
  const passive = passiveAt(problem, mesh.centres);
  const bounds = { lower: costs.map((_, e) => Number(passive[e] === 1)), upper: costs.slice() };
  if (dot(costs, bounds.lower) > budgets[0] + 1e-12)
    throw new InputError(
      `Kept solid fills ${formatPercent(dot(costs, bounds.lower))} of the shape, with the stiffest material. Raise its volume fraction or keep less solid.`,
      ['phases', 0, 'volumeFraction'],
    );
  const fractions = startingFractions(problem, mesh, passive, start);
  const optimizer = new OptimalityCriteria(bounds, {
    ...CLASSIC_CRITERIA,
    move: problem.optimizer.move,
    tolerance: 1e-6,
  });
  const atRest = restDetector(problem);
  const idle = filter.radius <= Math.sqrt(mesh.area / costs.length);
  const warnings = idle
    ? ['The filter does not reach past one polygon. Raise its radius, or add polygons.']
    : [];

  for (let iteration = 1; ; iteration++) {
    const before = fractions.map((fraction) => fraction.slice());
    let objective = NaN;
    for (let a = 0; a < fractions.length; a++) {
      for (let b = a + 1; b < fractions.length; b++) {
        const { compliance, derivatives } = physics.analyse(fractions);
        objective ||= compliance;
        // Eqs. 19 and 20: the pair's sum is the most that phase a can have.
        const together = bounds.upper;
        fractions[a].forEach((share, e) => (together[e] = share + fractions[b][e]));
        bounds.lower.forEach((_, e) => (bounds.lower[e] = passive[e] === 1 ? fractions[a][e] : 0));
        const gradient = derivatives(a, b).map((derivative) => derivative / compliance);
        // Eq. 30.
        fractions[a].set(
          optimizer.update(
            fractions[a],
            gradient,
            costs,
            (trial) => dot(costs, trial) - budgets[a],
          ),
        );
        fractions[b].set(together.map((sum, e) => sum - fractions[a][e]));
      }
    }

    const change = Math.max(
      ...fractions.map((now, phase) =>
        now.reduce((most, share, e) => Math.max(most, Math.abs(share - before[phase][e])), 0),
      ),
    );
    const feasible = problem.phases.every(
      (_, phase) => dot(costs, fractions[phase]) <= budgets[phase] + VOLUME_TOLERANCE,
    );
    const outcome =
      atRest(change, objective) && feasible
        ? 'converged'
        : iteration >= stop.maxIterations
          ? 'max-iterations'
          : undefined;
    yield { ...physics.describe(fractions), iteration, objective, change, warnings, outcome };
    if (outcome) return;
  }
}

export function analysePolygons(
  problem: PolygonalProblem,
  density: Field<ArrayLike<number>>,
  workspace: Workspace,
  design = density,
): Frame {
  const mesh = tessellationOf(problem);
  const physics = phasePhysics(problem, mesh, workspace);
  const fractions = fractionsFrom(problem, mesh, design);
  const objective = physics.analyse(fractions).compliance;
  return { ...physics.describe(fractions), iteration: 1, objective, change: 0, warnings: [] };
}
