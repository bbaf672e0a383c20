// The paper's own limits on the cells' solid shares X.
import { dot } from '../../core/numbers.ts';
import { chain, type Operation } from '../../core/operation.ts';
import { localAverage, powerMean } from '../../design/local-volume.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellCount, type Grid } from '../../mesh/grid.ts';
import { upperBound } from '../../optimize/formulation.ts';
import { VOLUME_TOLERANCE, type MaterialConstraint } from '../../responses/volume.ts';
import { isPorous, LONGEST_MINIMUM, type SemdotProblem } from './schema.ts';
import { skeletonOf } from './skeleton.ts';

type Measure = Operation<Float64Array, number>;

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

/** measure ≤ most. `target` is what the next step is asked to reach, if not that at once. */
function limitOn(
  { metric, name, failure }: Record<'metric' | 'name', string> & { failure?: string },
  measure: Measure,
  most: number,
  target?: (value: number) => number,
): MaterialConstraint {
  return {
    at(shares) {
      const { value, pullback } = measure(shares);
      const bound = upperBound(name, { value, gradient: pullback(1) }, target?.(value) ?? most);
      const met = value <= most + VOLUME_TOLERANCE;
      const check = { name, value, limit: most, met, percent: true };
      return { constraint: { ...bound, check, failure }, metrics: { [metric]: value } };
    },
  };
}

export function limitsOf(
  problem: SemdotProblem,
  workspace: Workspace,
  beta: () => number,
): MaterialConstraint[] {
  const { domain, localVolume, minimumLength } = problem;
  const porous = { metric: 'localVolume', name: 'local volume' };
  const thick = {
    metric: 'thinness',
    name: 'shortfall from the minimum length',
    failure: 'Some members are still thinner than the minimum length.',
  };
  const gradually = (value: number): number =>
    beta() < SKELETON_BETA ? Infinity : Math.max(MOST_THINNESS, THINNESS_KEPT * value);
  const limits: MaterialConstraint[] = [];
  if (isPorous(problem)) {
    const measure = localVolumeMeasure(workspace, domain, localVolume);
    limits.push(limitOn(porous, measure, localVolume.fraction));
  }
  if (minimumLength > 0) {
    const measure = thinnessMeasure(workspace, domain, minimumLength);
    limits.push(limitOn(thick, measure, MOST_THINNESS, gradually));
  }
  return limits;
}

export function lengthWarnings({ minimumLength, filter }: SemdotProblem): string[] {
  if (minimumLength <= LONGEST_MINIMUM * filter.radius * (1 + 1e-6)) return [];
  return [
    `The minimum length is over ${LONGEST_MINIMUM} filter radii, so the design may break up. Raise the filter radius.`,
  ];
}
