import { formatShare } from '../../core/numbers.ts';
import { elasticity } from '../../density/elasticity.ts';
import { isConstrained } from '../../density/keys/features.ts';
import type { DensityModel } from '../../density/model.ts';
import { feasibleFractions } from '../../design/passive.ts';
import { addScaled } from '../../linalg/dense.ts';
import { AugmentedLagrangian } from '../../optimize/augmented-lagrangian.ts';
import type { Stage } from '../../optimize/formulation.ts';
import { annotated, type Frame, type RunContext } from '../../optimize/frame.ts';
import type { Cells } from '../../problem/cells.ts';
import { CLEAR_EXCESS, localVolumeLimit, USUAL_OBJECTIVE } from '../../responses/local-volume.ts';
import type { MaterialConstraint } from '../../responses/volume.ts';
import type { PorousProblem } from './schema.ts';

/** The weight 1 / N_Ψ of the limit on the total volume. At 1 it would drown the compliance. */
const VOLUME_WEIGHT = 0.01;

/** Adds the terms of Eq. 6's g₀ = mean(ρ) / ψ − 1. The paper divides by Σρ, where the domain's volume is meant. */
function withGlobalVolume(
  local: MaterialConstraint,
  { volumeFraction, lagrangian: penalties }: PorousProblem,
  { volumes, mean }: Cells,
): MaterialConstraint {
  const lagrangian = new AugmentedLagrangian(Float64Array.of(VOLUME_WEIGHT), penalties);
  return {
    at(density, given) {
      const found = local.at(density, given);
      const { gradient, terms = { value: 0 } } = found.constraint;
      const own = lagrangian.terms(Float64Array.of(mean(density) / volumeFraction - 1));
      terms.value += own.value / USUAL_OBJECTIVE;
      const [weight] = own.pullback(1 / USUAL_OBJECTIVE);
      addScaled(gradient, weight / (volumes.length * volumeFraction), volumes);
      return found;
    },
    advance: () => [local, lagrangian].forEach((each) => each.advance?.()),
  };
}

/** Each β has its whole turn, in short steps, since the multipliers must keep up. A sharp projection magnifies each step. */
function withShortSteps(stage: Stage, move: number): Stage {
  const initialDistance = (0.4 * move) / Math.max(1, (stage.beta ?? 1) / 8);
  const leastDistance = initialDistance / 20;
  return { ...stage, leastSteps: stage.steps, move, initialDistance, leastDistance };
}

/** Says by how much a design is over its local limit, if it clearly is. */
function excessWarnings(max: number, metrics: Frame['metrics'], remedy = ''): string[] {
  if (metrics.largestLocalVolume <= max + CLEAR_EXCESS) return [];
  return [
    `The local volume reaches ${formatShare(metrics.largestLocalVolume)}, and is over its limit of ${formatShare(max)} ` +
      `around ${formatShare(metrics.overLimit)} of the cells.${remedy}`,
  ];
}

const P_NORM =
  ' A p-norm bounds only a kind of mean. Give each cell its own limit to hold them all.';
const CRAMPED =
  'The local radius is under twice the filter’s, so members cannot be thin enough and may stay grey. ' +
  'Raise the local radius, or lower the filter’s.';

/**
 * Long et al.: take a few steps on the augmented Lagrangian (Eq. 7) within the bounds alone, update the
 * multiplier of every cell, and repeat, while the projection sharpens.
 */
export function porousModel(problem: PorousProblem, context: RunContext): DensityModel {
  const { volumeFraction, localVolume, filter, optimizer } = problem;
  const body = elasticity(problem, context);
  const { cells } = body;
  const { localVolume: shared, ...limits } = problem.limits ?? { displacement: [] };
  const { max, radius } = shared ?? { ...localVolume, max: localVolume.fraction };
  const exponent = localVolume.aggregate === 'p-norm' ? localVolume.exponent : undefined;
  const { margin } = localVolume;
  // Beside other limits, the total volume is a budget like any method's, which holds while they give way.
  const penalized = !isConstrained({ ...problem, limits });
  const local = localVolumeLimit(cells, {
    max,
    radius,
    margin,
    exponent,
    strict: penalized,
    penalties: problem.lagrangian,
  });

  const [least, most] = feasibleFractions(cells.passive);
  const cramped = max < 1 && radius < 2 * filter.radius * (1 - 1e-6);
  return {
    ...body,
    // The start is the densest even grey that meets both limits.
    settings: { limits, volumeFraction: Math.min(volumeFraction, least + max * (most - least)) },
    expectsSymmetry: true,
    constraints: [penalized ? withGlobalVolume(local, problem, cells) : local],
    volumeLimits: volumeFraction < 1 ? [{ cells, fraction: volumeFraction, penalized }] : [],
    stages: (usual) => usual.map((stage) => withShortSteps(stage, optimizer.move)),
    warnings: cramped ? [CRAMPED] : [],
    decorate(frame, given) {
      if (!given && !(exponent && frame.outcome)) return frame;
      return annotated(frame, {
        warnings: excessWarnings(max, frame.metrics, given ? '' : P_NORM),
      });
    },
  };
}
