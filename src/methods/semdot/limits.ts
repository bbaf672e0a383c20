// The limits on the cells' solid shares X.
import { dot, formatNumber, mean } from '../../core/numbers.ts';
import { chain, type Operation } from '../../core/operation.ts';
import { VOLUME_TOLERANCE } from '../../density/inspection.ts';
import { localAverage, powerMean } from '../../design/local-volume.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellCount, type Grid } from '../../mesh/grid.ts';
import type { ConstraintCheck } from '../../optimize/constraint-check.ts';
import type { Constraint } from '../../optimize/mma.ts';
import { isPorous, LONGEST_MINIMUM, type SemdotProblem } from './schema.ts';
import { skeletonOf } from './skeleton.ts';

type Measure = Operation<Float64Array, number>;

interface Limit {
  metric: string;
  /** In a sentence. The volume has none, since every method has that limit. */
  name?: string;
  measure: Measure;
  most: number;
  /** What the next step is asked to reach, if it is not `most` at once. */
  target?(value: number, beta: number): number;
  warning?(value: number): string;
}

const meanShare: Measure = (shares) => ({
  value: mean(shares),
  pullback: (weight) => shares.map(() => weight / shares.length),
});

/** mean(X̄^q)^(1/q), where X̄ is the mean of X within a radius. A high q stands for the maximum. */
export function localVolumeMeasure(
  workspace: Workspace,
  grid: Grid,
  { radius, exponent }: { radius: number; exponent: number },
): Measure {
  const count = cellCount(grid);
  const norm = chain(localAverage(workspace, grid, radius), powerMean(count, count, exponent));
  return (shares) => {
    const { value, pullback } = norm(shares);
    return { value: value[0], pullback: (weight) => pullback(Float64Array.of(weight)) };
  };
}

/**
 * The mean of (X − 1)² over the cells inside discs of a diameter that are centred on the skeleton.
 * The derivatives hold the skeleton still.
 */
export function thinnessMeasure(workspace: Workspace, grid: Grid, diameter: number): Measure {
  // A cell whose centre is on a disc's rim is half outside it.
  const spread = localAverage(workspace, grid, (diameter / 2) * (1 - 1e-6));
  return (shares) => {
    const solid = shares.map((share) => Number(share >= 0.5));
    const covered = spread(skeletonOf(grid.cells, solid)).value;
    const count = covered.filter((share) => share > 0).length || 1;
    const lack = shares.map((share, cell) => (covered[cell] > 0 ? 1 - share : 0));
    return {
      value: dot(lack, lack) / count,
      pullback: (weight) => lack.map((gap) => (-2 * weight * gap) / count),
    };
  };
}

/** A disc's edge cuts through cells, so the thinness cannot be quite zero. */
const MOST_THINNESS = 0.01;

/** A grey design has no skeleton worth the name, so the minimum length waits for this β. */
const SKELETON_BETA = 35;

/** Asked to thicken all its members in one step, MMA would tear the design apart. */
const THINNESS_KEPT = 0.88;

function limitsOf(problem: SemdotProblem, workspace: Workspace): Limit[] {
  const { domain, volumeFraction, localVolume, minimumLength } = problem;
  const limits: Limit[] = [{ metric: 'volume', measure: meanShare, most: volumeFraction }];
  if (isPorous(problem))
    limits.push({
      metric: 'localVolume',
      name: 'local volume',
      measure: localVolumeMeasure(workspace, domain, localVolume),
      most: localVolume.fraction,
      warning: (value) =>
        `The run ended over its local volume, at ${formatNumber(100 * value, 3)} %. Allow it more iterations, or a higher one.`,
    });
  if (minimumLength > 0)
    limits.push({
      metric: 'thinness',
      name: 'shortfall from the minimum length',
      measure: thinnessMeasure(workspace, domain, minimumLength),
      most: MOST_THINNESS,
      target: (value, beta) =>
        beta < SKELETON_BETA ? Infinity : Math.max(MOST_THINNESS, THINNESS_KEPT * value),
      warning: () =>
        'Some members are still thinner than the minimum length. Allow more iterations, or a shorter one.',
    });
  return limits;
}

export function checkLimits(
  problem: SemdotProblem,
  workspace: Workspace,
  shares: Float64Array,
): ConstraintCheck[] {
  return limitsOf(problem, workspace).flatMap(({ name, measure, most }) => {
    if (!name) return [];
    const { value } = measure(shares);
    return { name, value, limit: most, met: value <= most + VOLUME_TOLERANCE, percent: true };
  });
}

export function lengthWarnings({ minimumLength, filter }: SemdotProblem): string[] {
  if (minimumLength <= LONGEST_MINIMUM * filter.radius * (1 + 1e-6)) return [];
  return [
    `The minimum length is over ${LONGEST_MINIMUM} filter radii, so the design may break up. Raise the filter radius.`,
  ];
}

export interface Standing {
  /** value / target − 1 for each limit, with its derivatives by X. */
  constraints: Constraint[];
  metrics: Record<string, number>;
  met: boolean;
  warnings: string[];
}

/** How a design stands against all the limits of a problem. */
export function measureLimits(
  problem: SemdotProblem,
  workspace: Workspace,
): (shares: Float64Array, beta: number) => Standing {
  const limits = limitsOf(problem, workspace);
  return (shares, beta) => {
    const standing: Standing = { constraints: [], metrics: {}, met: true, warnings: [] };
    for (const limit of limits) {
      const { value, pullback } = limit.measure(shares);
      const target = limit.target?.(value, beta) ?? limit.most;
      standing.constraints.push({ value: value / target - 1, gradient: pullback(1 / target) });
      standing.metrics[limit.metric] = value;
      if (value <= limit.most + VOLUME_TOLERANCE) continue;
      standing.met = false;
      if (limit.warning) standing.warnings.push(limit.warning(value));
    }
    return standing;
  };
}
