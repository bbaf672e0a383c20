// How a design stands to its local limits, in numbers and in the user's terms.
import { formatNumber } from '../../core/numbers.ts';
import { volumeWarnings } from '../../density/inspection.ts';
import { FREE, type PassiveCells } from '../../design/passive.ts';
import { powerMean } from '../../design/local-volume.ts';
import type { ConstraintCheck } from '../../optimize/constraint-check.ts';
import type { PorousProblem } from './schema.ts';

/** A volume this far over its limit is clearly over it. */
const CLEAR_EXCESS = 0.01;

/** Up to this far under its limit, a local volume counts as near it. */
const BAND = 0.1;

export type LocalMetrics = Record<'largestLocalVolume' | 'overLimit' | 'nearLimit', number>;

export function localMetrics(
  { localVolume: { fraction } }: PorousProblem,
  local: Float64Array,
  passive: PassiveCells,
): LocalMetrics {
  let [largest, over, near, free] = [0, 0, 0, 0];
  for (let e = 0; e < local.length; e++) {
    if (passive[e] !== FREE) continue;
    free++;
    largest = Math.max(largest, local[e]);
    if (local[e] > fraction + 1e-12) over++;
    else if (local[e] >= fraction - BAND) near++;
  }
  return {
    largestLocalVolume: largest,
    overLimit: over / (free || 1),
    nearLimit: near / (free || 1),
  };
}

/** The limit that the problem sets: on the largest local volume, or on their p-norm. */
export function localConstraint(
  { localVolume: { fraction, aggregate, exponent } }: PorousProblem,
  local: Float64Array,
  passive: PassiveCells,
): ConstraintCheck {
  const freeCount = passive.filter((state) => state === FREE).length || 1;
  const [name, value] =
    aggregate === 'none'
      ? ['local volume', local.reduce((most, each) => Math.max(most, each))]
      : ['local volume’s p-norm', powerMean(local.length, freeCount, exponent)(local).value[0]];
  return { name, value, limit: fraction, met: value <= fraction + CLEAR_EXCESS, percent: true };
}

export function radiusWarnings({ localVolume, filter }: PorousProblem): string[] {
  if (localVolume.fraction === 1 || localVolume.radius >= 2 * filter.radius * (1 - 1e-6)) return [];
  return [
    'The local radius is under twice the filter’s, so members cannot be thin enough and may stay grey. ' +
      'Raise the local radius, or lower the filter’s.',
  ];
}

/** Says by how much a design is over its local limit, if it clearly is. */
export function excessWarnings(
  { localVolume: { fraction } }: PorousProblem,
  { largestLocalVolume, overLimit }: LocalMetrics,
  remedy = '',
): string[] {
  if (largestLocalVolume <= fraction + CLEAR_EXCESS) return [];
  const percent = (share: number): string => `${formatNumber(100 * share, 3)} %`;
  return [
    `The local volume reaches ${percent(largestLocalVolume)}, and is over its limit of ${percent(fraction)} ` +
      `around ${percent(overLimit)} of the cells. ${remedy}`.trimEnd(),
  ];
}

/** For the last frame of a run. */
export function closingWarnings(
  problem: PorousProblem,
  passive: PassiveCells,
  metrics: LocalMetrics & { volume: number },
): string[] {
  const remedy =
    problem.localVolume.aggregate === 'none'
      ? 'Allow it more iterations, or raise the local volume or the local radius.'
      : 'A p-norm bounds only a kind of mean. Give each cell its own limit to hold them all.';
  return [
    ...excessWarnings(problem, metrics, remedy),
    ...(problem.volumeFraction < 1 ? volumeWarnings(problem, passive, metrics.volume) : []),
  ];
}

/** Whether a limit that the run set out to hold is clearly broken. A p-norm holds no single cell. */
export function isBroken(
  { localVolume, volumeFraction }: PorousProblem,
  { largestLocalVolume, volume }: LocalMetrics & { volume: number },
): boolean {
  const local = localVolume.aggregate === 'none' ? largestLocalVolume - localVolume.fraction : 0;
  return Math.max(local, volume - volumeFraction) > CLEAR_EXCESS;
}
