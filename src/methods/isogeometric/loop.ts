import { InputError } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import { chain } from '../../core/operation.ts';
import { designBounds, startingDesign } from '../../density/design-space.ts';
import { VOLUME_TOLERANCE } from '../../density/inspection.ts';
import { advance } from '../../density/loop.ts';
import { restDetector } from '../../density/schedule.ts';
import { FREE, holdPassive } from '../../design/passive.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { patchOf } from '../../problem/patch.ts';
import { passiveAt } from '../../problem/point-selection.ts';
import { formatPercent } from '../../views/wording.ts';
import { CLASSIC_CRITERIA, OptimalityCriteria } from '../../optimize/optimality-criteria.ts';
import { concentrationAt } from './concentration.ts';
import { atCentres, netFilter, netOf, outlineOf } from './control-net.ts';
import { splinePhysics } from './physics.ts';
import type { IsogeometricProblem } from './schema.ts';

/** The objective must rest for so many iterations at the last β. */
const REST = 10;

/** After Cui, Li, Li and Wang: SIMP on splines, whose densities are drawn a little nearer to 0 and 1 in every step. */
export function* designOnSplines(
  problem: IsogeometricProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { volumeFraction, stop } = problem;
  const patch = patchOf(problem, problem.degree);
  const physics = splinePhysics(problem, patch, workspace);
  const { shares } = physics;
  const passive = passiveAt(problem, patch.centres());
  const solid = dot(
    shares,
    shares.map((_, e) => Number(passive[e] === 1)),
  );
  if (solid > volumeFraction + 1e-12)
    throw new InputError(
      `Kept solid fills ${formatPercent(solid)} of the patch. Raise the volume fraction or keep less solid.`,
      ['volumeFraction'],
    );

  const net = netOf(problem, patch);
  const bounds = designBounds(new Int8Array(patch.net.length).fill(FREE));
  const design = startingDesign({ ...problem, domain: net }, bounds, start);
  const filter = netFilter(problem, patch, workspace);
  const [toField, hold] = [chain(filter, atCentres(patch)), holdPassive(passive)];
  const settings = {
    ...CLASSIC_CRITERIA,
    bracket: CLASSIC_CRITERIA.bracket * physics.unit,
    move: 0,
  };
  const optimizer = new OptimalityCriteria(bounds, settings);
  const atRest = restDetector(
    { stop: { ...stop, change: 0 }, optimizer: { move: 1 } },
    { caution: 1 },
    REST,
  );
  // A run that is resumed has been concentrated already.
  const head = start?.warm === false ? Infinity : 0;

  for (let iteration = 1; ; iteration++) {
    const { map, move, beta, complete } = concentrationAt(
      problem,
      head + iteration - 1,
      passive.length,
    );
    const toDensity = chain(chain(toField, map), hold);
    const density = toDensity(design);
    const objective = physics.compliance(density.value);
    const derivatives = objective.pullback(1);
    const gradient = density.pullback(derivatives).slice();
    const excess = (trial: Float64Array): number =>
      dot(shares, toDensity(trial).value) - volumeFraction;
    settings.move = move;
    const change = advance(
      design,
      optimizer.update(design, gradient, density.pullback(shares), excess),
    );

    const frame = physics.describe(toDensity(design).value, derivatives);
    const settled =
      complete &&
      atRest(change, objective.value) &&
      frame.metrics.volume <= volumeFraction + VOLUME_TOLERANCE;
    const outcome = settled
      ? 'converged'
      : iteration >= stop.maxIterations
        ? 'max-iterations'
        : undefined;
    yield {
      ...frame,
      iteration,
      objective: objective.value,
      change,
      metrics: { ...frame.metrics, beta },
      fields: {
        ...frame.fields,
        design: () => ({ shape: cellShape(net), data: design }),
        outline: () => outlineOf(patch, filter(design).value),
      },
      warnings: [],
      outcome,
    };
    if (outcome) return;
  }
}

export function analyseOnSplines(
  problem: IsogeometricProblem,
  given: Field<ArrayLike<number>>,
  workspace: Workspace,
  design?: Field<ArrayLike<number>>,
): Frame {
  const patch = patchOf(problem, problem.degree);
  const physics = splinePhysics(problem, patch, workspace);
  const density = {
    shape: cellShape(problem.domain),
    data: resample(given, cellShape(problem.domain)),
  };
  const { value: objective, pullback } = physics.compliance(density.data);
  const frame = physics.describe(density.data, pullback(1));
  const onNet = design?.shape.join() === patch.counts.toReversed().join();
  const outline = onNet
    ? outlineOf(patch, netFilter(problem, patch, workspace)(Float64Array.from(design.data)).value)
    : density;
  const fields = { ...frame.fields, design: () => density, outline: () => outline };
  return { ...frame, fields, iteration: 1, objective, change: 0, warnings: [] };
}
