import { NumericalError } from '../core/errors.ts';
import { mean } from '../core/numbers.ts';
import { greyness } from '../design/greyness.ts';
import { INTERPOLATIONS } from '../design/interpolation.ts';
import { resample, type Field } from '../mesh/field.ts';
import { cellShape } from '../mesh/grid.ts';
import type { Frame, RunContext } from '../optimize/frame.ts';
import { designBounds, startingDesign } from './design-space.ts';
import { requireBudget, volumeWarnings, VOLUME_TOLERANCE, warningsFor } from './inspection.ts';
import { objectiveOf, type Judgement, type Physics } from './physics.ts';
import { regularize } from './regularization.ts';
import { retreat } from './retreat.ts';
import { restDetector, stagesOf } from './schedule.ts';
import type { DensityProblem } from './schema.ts';
import { createUpdate } from './update.ts';
import { volumeMeasure } from './volume.ts';

/** A limit counts as met within this share of it. */
export const LIMIT_TOLERANCE = 5e-3;

/** Copies `next` into `design`, and returns the largest change. */
export function advance(design: Float64Array, next: Float64Array): number {
  let change = 0;
  for (let e = 0; e < design.length; e++) change = Math.max(change, Math.abs(next[e] - design[e]));
  design.set(next);
  return change;
}

/** The part of a frame that any density has, designed or given. */
export function describe(
  physics: Physics,
  { value: objective, stiffness }: Judgement,
  density: Field,
  gradient: Float64Array,
): Pick<Frame, 'objective' | 'metrics' | 'fields' | 'solver'> {
  if (!Number.isFinite(objective)) {
    throw new NumericalError('The objective overflowed. Choose units that give milder numbers.');
  }
  return {
    objective,
    metrics: {
      volume: mean(density.data),
      greyness: greyness(density.data),
      ...physics.metrics?.(objective),
    },
    fields: {
      ...physics.fields(stiffness),
      density: () => density,
      design: () => density,
      sensitivity: () => ({ ...density, data: gradient.map((derivative) => -derivative) }),
    },
    solver: physics.system.name,
  };
}

/**
 * Minimizes an objective over a density in each cell, with a limit on the volume (Bendsøe and
 * Sigmund's density method): analyse, differentiate, filter, update, until the design stands still.
 */
export function* designByDensity(
  problem: DensityProblem,
  physics: Physics,
  { workspace, start, accelerator }: RunContext,
): Generator<Frame, void> {
  const { volumeFraction, stop } = problem;
  const { passive } = physics;
  const warnings = [...warningsFor(problem, passive), ...(physics.warnings ?? [])];
  const shape = cellShape(problem.domain);
  const bounds = designBounds(passive, physics.leastDesign);
  const { densityMap, smoothGradient } = regularize(workspace, problem, passive, physics.mirror);
  const design = startingDesign(problem, bounds, start, physics.seed);
  const stages = stagesOf(problem);
  requireBudget(problem, passive, () => mean(densityMap(stages.at(-1)?.beta)(bounds.lower).value));
  let iteration = 0;

  for (const stage of stages) {
    const last = stage === stages.at(-1);
    const settings = { penalty: stage.penalty, ...(stage.beta && { beta: stage.beta }) };
    const toDensity = densityMap(stage.beta);
    const interpolate = INTERPOLATIONS[problem.interpolation](
      passive.length,
      stage.penalty,
      physics.voidRatio,
    );
    const judge = objectiveOf(physics, interpolate);
    const law = {
      interpolation: problem.interpolation,
      penalty: stage.penalty,
      voidRatio: physics.voidRatio,
    };
    const measureVolume = volumeMeasure(
      toDensity,
      stage.beta === undefined,
      volumeFraction,
      passive.length,
    );
    const update = createUpdate(problem, physics, bounds, stage);
    const atRest = restDetector(problem, stage);
    const previous = physics.bears && design.slice();
    let density = toDensity(design);

    for (let step = 1, settled = false; !settled; step++) {
      if (previous && step > 1) {
        retreat(design, previous, () =>
          physics.bears?.(interpolate(toDensity(design).value).value),
        );
        density = toDensity(design);
        previous.set(design);
      }
      accelerator?.setDensity(density.value, law);
      const objective = judge(density.value);
      const volume = measureVolume(design, density);
      const limits = (physics.limits?.() ?? []).map(({ value, gradient }) => ({
        value,
        gradient: density.pullback(objective.byDensity(gradient)).slice(),
      }));
      const gradient = density.pullback(objective.pullback(1));
      const next = update(design, smoothGradient(design, gradient), volume, limits);
      const change = advance(design, next);
      density = toDensity(design);

      const frame = describe(physics, objective, { shape, data: density.value }, gradient);
      const feasible =
        frame.metrics.volume <= volumeFraction + VOLUME_TOLERANCE &&
        limits.every(({ value }) => value <= LIMIT_TOLERANCE);
      settled =
        (atRest(change, objective.value) && feasible) ||
        (!last && step >= problem.continuation.every);
      const exhausted = ++iteration >= stop.maxIterations;
      const ended = last && settled;
      const fault = ended || exhausted ? physics.fault?.(density.value) : undefined;
      const outcome = ended
        ? fault
          ? 'infeasible'
          : 'converged'
        : exhausted
          ? 'max-iterations'
          : undefined;
      yield {
        ...frame,
        iteration,
        change,
        metrics: { ...frame.metrics, ...(stages.length > 1 && settings) },
        fields: { ...frame.fields, design: () => ({ shape, data: design }) },
        warnings: outcome
          ? [
              ...(fault ? [fault] : []),
              ...warnings,
              ...volumeWarnings(problem, passive, frame.metrics.volume),
            ]
          : warnings,
        outcome,
      };
      if (outcome) return;
    }
  }
}

/** The objective and the fields of a density as it is given, with no filter and no update. */
export function analyseDensity(
  problem: Pick<DensityProblem, 'domain' | 'interpolation' | 'penalty'>,
  physics: Physics,
  given: Field<ArrayLike<number>>,
): Frame {
  const shape = cellShape(problem.domain);
  const data = resample(given, shape);
  const interpolate = INTERPOLATIONS[problem.interpolation](
    data.length,
    problem.penalty,
    physics.voidRatio,
  );
  const objective = objectiveOf(physics, interpolate)(data);
  const frame = describe(physics, objective, { shape, data }, objective.pullback(1));
  const [constraints, fault] = [physics.constraints?.(), physics.fault?.(data)];
  return {
    ...frame,
    constraints,
    fault,
    iteration: 1,
    change: 0,
    warnings: physics.warnings ?? [],
  };
}
