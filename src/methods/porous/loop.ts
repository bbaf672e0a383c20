import { mean } from '../../core/numbers.ts';
import { chain } from '../../core/operation.ts';
import { designBounds, startingDesign } from '../../density/design-space.ts';
import { requireBudget, VOLUME_TOLERANCE, warningsFor } from '../../density/inspection.ts';
import { advance, analyseDensity, describe } from '../../density/loop.ts';
import { compliancePhysics } from '../../density/objectives/compliance.ts';
import { objectiveOf } from '../../density/physics.ts';
import { regularize } from '../../density/regularization.ts';
import { restDetector, stagesOf } from '../../density/schedule.ts';
import { INTERPOLATIONS } from '../../design/interpolation.ts';
import { feasibleFractions, type PassiveCells } from '../../design/passive.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { mirroredBounds, mirrorOf, symmetryWarnings } from '../../problem/symmetry.ts';
import type { Bounds } from '../../optimize/bounds.ts';
import { MovingAsymptotes, SVANBERG_SETTINGS } from '../../optimize/mma.ts';
import {
  closingWarnings,
  excessWarnings,
  isBroken,
  localConstraint,
  localMetrics,
  radiusWarnings,
} from './inspection.ts';
import { globalLimit, localLimit, localVolumeOf } from './limits.ts';
import { Merit } from './merit.ts';
import type { PorousProblem } from './schema.ts';

/** The penalties are meant for a compliance of this size, so each subproblem rescales it to that. */
const USUAL_COMPLIANCE = 100;

/** MMA with no constraints, whose step has a closed form. A sharp projection magnifies each step. */
function boundedAsymptotes(bounds: Bounds, move: number, beta = 1): MovingAsymptotes {
  const initialDistance = (0.4 * move) / Math.max(1, beta / 8);
  const leastDistance = initialDistance / 20;
  return new MovingAsymptotes(bounds, 0, {
    ...SVANBERG_SETTINGS,
    move,
    initialDistance,
    leastDistance,
  });
}

/** The volume fraction of an even grey that meets both limits. */
function affordable({ volumeFraction, localVolume }: PorousProblem, passive: PassiveCells): number {
  const [least, most] = feasibleFractions(passive);
  return Math.min(volumeFraction, least + localVolume.fraction * (most - least));
}

/**
 * Long et al.: take a few steps on the augmented Lagrangian within the bounds alone, update the
 * multiplier of every cell, and repeat, while the projection sharpens.
 */
export function* designPorous(problem: PorousProblem, context: RunContext): Generator<Frame, void> {
  const { volumeFraction, interpolation, lagrangian, continuation, stop } = problem;
  const physics = compliancePhysics(problem, context);
  const { passive, voidRatio } = physics;
  const shape = cellShape(problem.domain);
  const mirror = mirrorOf(problem);
  const bounds = mirroredBounds(mirror, designBounds(passive));
  const { densityMap } = regularize(context.workspace, problem, passive);
  requireBudget(problem, passive, () =>
    mean(densityMap(problem.projection.beta)(bounds.lower).value),
  );
  const toLocal = localVolumeOf(context.workspace, problem, passive);
  const local = localLimit(problem, toLocal, passive);
  const merit = new Merit(
    passive.length,
    [local, globalLimit(problem, passive.length)],
    lagrangian,
  );
  const [{ multipliers }] = merit.lagrangians;

  const even = { ...problem, volumeFraction: affordable(problem, passive) };
  const warnings = [...warningsFor(even, passive), ...radiusWarnings(problem)];
  const design = mirror(startingDesign(even, bounds, context.start)).value.slice();
  const stages = stagesOf(problem);
  let [iteration, scale] = [0, 1];

  for (const stage of stages) {
    const last = stage === stages.at(-1);
    const { penalty, beta = 1 } = stage;
    const toDensity = chain(mirror, densityMap(beta));
    const judge = objectiveOf(
      physics,
      INTERPOLATIONS[interpolation](passive.length, penalty, voidRatio),
    );
    const optimizer = boundedAsymptotes(bounds, problem.optimizer.move, beta);
    const atRest = restDetector(problem, stage);
    let density = toDensity(design);

    for (let step = 1; last || step <= continuation.every; step++) {
      context.accelerator?.setDensity(density.value, { interpolation, penalty, voidRatio });
      const compliance = judge(density.value);
      const derivatives = compliance.pullback(1);
      if (iteration === 0) warnings.push(...symmetryWarnings(problem, derivatives));
      if (iteration % lagrangian.every === 0) scale = USUAL_COMPLIANCE / compliance.value;
      const total = merit.at(
        density.value,
        { value: compliance.value, gradient: derivatives },
        scale,
      );
      // MMA's constants suit derivatives near 1.
      const gradient = density.pullback(total.pullback(passive.length / USUAL_COMPLIANCE));
      const change = advance(design, optimizer.update(design, gradient, []));
      density = toDensity(design);
      const { value: data } = density;
      if (++iteration % lagrangian.every === 0) merit.updateMultipliers(data);

      const frame = describe(physics, compliance, { shape, data }, derivatives);
      const { volume } = frame.metrics;
      const metrics = {
        ...frame.metrics,
        volume,
        ...localMetrics(problem, toLocal(data).value, passive),
        beta,
      };
      const resting = atRest(change, compliance.value) && last && step >= continuation.every;
      const settled = resting && volume <= volumeFraction + VOLUME_TOLERANCE && local.isMet(data);
      const ended = settled || iteration >= stop.maxIterations;
      // A run that was cut short has not shown that its limits are out of reach.
      const failed = last && step >= continuation.every && isBroken(problem, metrics);
      const outcome = settled ? 'converged' : failed ? 'infeasible' : 'max-iterations';
      const byCell = (): Float64Array => local.byCell(data, multipliers);
      yield {
        ...frame,
        iteration,
        change,
        metrics,
        fields: {
          ...frame.fields,
          design: () => ({ shape, data: design }),
          localVolume: () => ({ shape, data: toLocal(data).value.slice() }),
          multiplier: () => ({ shape, data: byCell() }),
          price: () => ({ shape, data: toLocal(data).pullback(byCell()).slice() }),
        },
        warnings: ended ? [...warnings, ...closingWarnings(problem, passive, metrics)] : warnings,
        outcome: ended ? outcome : undefined,
      };
      if (ended) return;
    }
  }
}

/** A given density has a local volume, but no multipliers. */
export function analysePorous(
  problem: PorousProblem,
  given: Field<ArrayLike<number>>,
  workspace: Workspace,
): Frame {
  const physics = compliancePhysics(problem, { workspace });
  const frame = analyseDensity(problem, physics, given);
  const shape = cellShape(problem.domain);
  const { value: data } = localVolumeOf(
    workspace,
    problem,
    physics.passive,
  )(resample(given, shape));
  const metrics = localMetrics(problem, data, physics.passive);
  return {
    ...frame,
    metrics: { ...frame.metrics, ...metrics },
    fields: { ...frame.fields, localVolume: () => ({ shape, data }) },
    constraints: [localConstraint(problem, data, physics.passive)],
    warnings: excessWarnings(problem, metrics),
  };
}
