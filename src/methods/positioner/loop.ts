import { mean } from '../../core/numbers.ts';
import { chain } from '../../core/operation.ts';
import { designBounds, startingDesign } from '../../density/design-space.ts';
import {
  requireBudget,
  VOLUME_TOLERANCE,
  volumeWarnings,
  warningsFor,
} from '../../density/inspection.ts';
import { advance } from '../../density/loop.ts';
import { regularize } from '../../density/regularization.ts';
import { restDetector } from '../../density/schedule.ts';
import { volumeMeasure } from '../../density/volume.ts';
import { simp } from '../../design/interpolation.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { mirroredBounds, mirrorOf, symmetryWarnings } from '../../problem/symmetry.ts';
import { MovingAsymptotes, SVANBERG_SETTINGS, type Constraint } from '../../optimize/mma.ts';
import { baselineOf, constraintsOf, describeStage, faultsOf, mostEnergy } from './inspection.ts';
import { measure, type Measure } from './measures.ts';
import type { PositionerProblem } from './schema.ts';
import { Stage } from './stage.ts';

/** Hu, Ju and Zhu: step the inputs round their range, measure the area that the output encloses, take a step of MMA, and adapt the void's rubber. */
export function* designStage(
  problem: PositionerProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { volumeFraction, actuator, stop } = problem;
  const stage = new Stage(problem, workspace);
  const { passive } = stage;
  const count = passive.length;
  const shape = cellShape(problem.domain);
  const mirror = mirrorOf(problem);
  const bounds = mirroredBounds(mirror, designBounds(passive));
  const toDensity = chain(mirror, regularize(workspace, problem, passive).densityMap());
  requireBudget(problem, passive, () => mean(toDensity(bounds.lower).value));
  const interpolate = simp(count, problem.penalty, problem.material.voidRatio);
  const measureVolume = volumeMeasure(toDensity, true, volumeFraction, count);
  const optimizer = new MovingAsymptotes(bounds, 4, {
    ...SVANBERG_SETTINGS,
    move: problem.optimizer.move,
  });
  const atRest = restDetector(problem);
  const warnings = warningsFor(problem, passive);
  const baseline = baselineOf(stage);
  const design = mirror(startingDesign(problem, bounds, start)).value.slice();
  let density = toDensity(design);

  for (let iteration = 1; ; iteration++) {
    const stiffness = interpolate(density.value);
    stage.solve(stiffness.value);
    const measures = measure(stage);
    const derivatives = stiffness.pullback(measures.area.gradient).slice();
    if (iteration === 1) warnings.push(...symmetryWarnings(problem, derivatives));

    // MMA's constants suit derivatives near 1, as the volume's are in cells.
    const below = ({ value, gradient }: Measure, most: number): Constraint => ({
      value: count * (value / most - 1),
      gradient: density
        .pullback(stiffness.pullback(gradient))
        .map((derivative) => (count * derivative) / most),
    });
    const gain = density.pullback(derivatives);
    const size = mean(gain.map(Math.abs)) || 1;
    const next = optimizer.update(
      design,
      gain.map((derivative) => -derivative / size),
      [
        below(measures.energy, mostEnergy(problem)),
        ...measures.travels.map((travel) => below(travel, actuator.limit * actuator.stroke)),
        measureVolume(design, density),
      ],
    );
    const change = advance(design, next);
    density = toDensity(design);

    const frame = describeStage(
      stage,
      baseline,
      measures,
      { shape, data: density.value },
      derivatives,
    );
    const { volume } = frame.metrics;
    const faults = faultsOf(problem, frame.metrics);
    const settled = atRest(change, frame.objective) && volume <= volumeFraction + VOLUME_TOLERANCE;
    const ended = settled || iteration >= stop.maxIterations;
    const verdict = faults.length > 0 ? 'infeasible' : 'converged';
    yield {
      ...frame,
      iteration,
      change,
      fields: { ...frame.fields, design: () => ({ shape, data: design }) },
      warnings: ended
        ? [...faults, ...warnings, ...volumeWarnings(problem, passive, volume)]
        : warnings,
      outcome: settled ? verdict : ended ? 'max-iterations' : undefined,
    };
    if (ended) return;
    stage.adaptRubber();
  }
}

/** A given density, with the rubber as it is at the start of a run. */
export function analyseStage(
  problem: PositionerProblem,
  given: Field<ArrayLike<number>>,
  workspace: Workspace,
): Frame {
  const stage = new Stage(problem, workspace);
  const baseline = baselineOf(stage);
  const shape = cellShape(problem.domain);
  const data = resample(given, shape);
  const stiffness = simp(data.length, problem.penalty, problem.material.voidRatio)(data);
  stage.solve(stiffness.value);
  const measures = measure(stage);
  const derivatives = stiffness.pullback(measures.area.gradient);
  const frame = describeStage(stage, baseline, measures, { shape, data }, derivatives);
  const [constraints, warnings] = [
    constraintsOf(problem, frame.metrics),
    faultsOf(problem, frame.metrics),
  ];
  return { ...frame, constraints, fault: warnings.at(0), iteration: 1, change: 0, warnings };
}
