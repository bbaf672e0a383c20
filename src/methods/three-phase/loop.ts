import { mean } from '../../core/numbers.ts';
import { designBounds, startingDesign } from '../../density/design-space.ts';
import {
  requireBudget,
  VOLUME_TOLERANCE,
  volumeWarnings,
  warningsFor,
} from '../../density/inspection.ts';
import { advance, analyseDensity, describe } from '../../density/loop.ts';
import { objectiveOf } from '../../density/physics.ts';
import { regularize } from '../../density/regularization.ts';
import { restDetector } from '../../density/schedule.ts';
import { volumeMeasure } from '../../density/volume.ts';
import { simp } from '../../design/interpolation.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { SequentialLinear } from '../../optimize/sequential-linear.ts';
import type { Wetting } from './flooding.ts';
import { threePhasePhysics } from './physics.ts';
import type { ThreePhaseProblem } from './schema.ts';

const LEAST_DENSITY = 0.01;

/** The objective must rest for so many watertight iterations. */
const REST = 10;

const LEAK =
  'It leaks: the fluid reaches a vent. The compliance is for the load where a wall last held it. ' +
  'More material, a lower flood threshold, or more cells under a smaller filter may seal it.';

/** A leak cancels the load, and would look perfect. So it is shown, but never analysed. */
function showing<Part extends Pick<Frame, 'fields' | 'metrics' | 'warnings'>>(
  frame: Part,
  shape: number[],
  leak?: Wetting,
): Part {
  const metrics = { ...frame.metrics, leak: Number(leak !== undefined) };
  if (!leak) return { ...frame, metrics };
  const pressure = (): Field => ({ shape, data: leak.pressure });
  const fields = { ...frame.fields, pressure };
  return { ...frame, metrics, fields, warnings: [LEAK, ...frame.warnings] };
}

/**
 * Chen and Kikuchi: hold the load still while a wall forms. From then on flood the design, load it by
 * the thermal stress of the wet cells, and take a step of sequential linear programming.
 */
export function* designThreePhases(
  problem: ThreePhaseProblem,
  context: RunContext,
): Generator<Frame, void> {
  const { volumeFraction, stop } = problem;
  const physics = threePhasePhysics(problem, context);
  const { passive, flooding, wet } = physics;
  const shape = cellShape(problem.domain);
  const bounds = designBounds(passive, LEAST_DENSITY);
  const toDensity = regularize(context.workspace, problem, passive).densityMap();
  requireBudget(problem, passive, () => mean(toDensity(bounds.lower).value));
  const judge = objectiveOf(physics, simp(passive.length, problem.penalty, physics.voidRatio));
  const measureVolume = volumeMeasure(toDensity, true, volumeFraction, passive.length);
  const optimizer = new SequentialLinear(bounds, problem.optimizer.move);
  const atRest = restDetector(problem, { caution: 1 }, REST);
  const warnings = warningsFor(problem, passive);

  const design = startingDesign(problem, bounds, context.start);
  let density = toDensity(design);
  let flood = flooding.over(density.value);
  if (context.start) wet.set(flooding.held(density.value).pressure);
  // A design that is carried over has its wall already, or nearly.
  const isFrozen = (iteration: number): boolean =>
    iteration <= problem.flooding.frozen && (!context.start || flood.leaks);

  for (let iteration = 1, sealed = false; ; iteration++) {
    const flooded = !isFrozen(iteration) && !flood.leaks;
    // A leak leaves the last watertight flood in force. Until there is one, a lower threshold serves.
    sealed ||= flooded;
    if (flooded) wet.set(flood.pressure);
    else if (!sealed && !isFrozen(iteration)) wet.set(flooding.held(density.value).pressure);
    const objective = judge(density.value);
    const gradient = density.pullback(objective.pullback(1));
    const change = advance(
      design,
      optimizer.update(design, gradient, measureVolume(design, density)),
    );
    density = toDensity(design);
    flood = flooding.over(density.value);
    if (flooded && flood.leaks) optimizer.shrinkMoves();

    const frame = describe(physics, objective, { shape, data: density.value }, gradient);
    const feasible = frame.metrics.volume <= volumeFraction + VOLUME_TOLERANCE;
    const settled = !isFrozen(iteration) && atRest(change, objective.value) && feasible;
    const ended = settled || iteration >= stop.maxIterations;
    const leaks = flood.leaks && (ended || !isFrozen(iteration));
    const outcome =
      leaks && !isFrozen(iteration) ? 'infeasible' : settled ? 'converged' : 'max-iterations';
    yield showing<Frame>(
      {
        ...frame,
        iteration,
        change,
        fields: { ...frame.fields, design: () => ({ shape, data: design }) },
        warnings: ended
          ? [...warnings, ...volumeWarnings(problem, passive, frame.metrics.volume)]
          : warnings,
        outcome: ended ? outcome : undefined,
      },
      shape,
      leaks ? flood : undefined,
    );
    if (ended) return;
  }
}

export function analyseThreePhases(
  problem: ThreePhaseProblem,
  given: Field<ArrayLike<number>>,
  workspace: Workspace,
): Frame {
  const physics = threePhasePhysics(problem, { workspace });
  const shape = cellShape(problem.domain);
  const density = resample(given, shape);
  const flood = physics.flooding.over(density);
  physics.wet.set(physics.flooding.held(density).pressure);
  const frame = analyseDensity({ ...problem, interpolation: 'simp' }, physics, given);
  return showing(frame, shape, flood.leaks ? flood : undefined);
}
