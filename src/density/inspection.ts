// What is impossible or unwise in a density problem, in the user's terms.
import { InputError } from '../core/errors.ts';
import { formatNumber, formatShare } from '../core/numbers.ts';
import { feasibleFractions, type PassiveCells } from '../design/passive.ts';
import { tiedMean, tiedCells, type Tied } from '../design/symmetry.ts';
import type { Field } from '../mesh/field.ts';
import { cellSize } from '../mesh/grid.ts';
import { VOLUME_TOLERANCE } from '../responses/volume.ts';
import { filtersDensity, type DensityProblem } from './schema.ts';

/** `leanest` gives the volume of the design with nothing in it but what is kept. */
export function requireBudget(
  { volumeFraction }: Pick<DensityProblem, 'volumeFraction'>,
  passive: PassiveCells,
  leanest: () => number,
  volumes?: Float64Array,
): void {
  const [solid] = feasibleFractions(passive, volumes);
  if (solid === 0) return;
  const over = solid > volumeFraction + 1e-12;
  const least = over ? solid : leanest();
  if (!over && least <= volumeFraction + VOLUME_TOLERANCE) return;
  throw new InputError(
    `Kept solid${over ? '' : ', with the filter’s blur around it,'} fills ${formatShare(least)} of the domain, ` +
      `but the volume fraction allows ${formatShare(volumeFraction)}. Raise the volume fraction or keep less solid.`,
    ['volumeFraction'],
  );
}

export function warningsFor(
  problem: Pick<DensityProblem, 'volumeFraction' | 'filter' | 'domain'> &
    Partial<Pick<DensityProblem, 'projection'>>,
  passive: PassiveCells,
): string[] {
  const { volumeFraction, filter, projection, domain } = problem;
  const warnings = [];
  const [, most] = feasibleFractions(passive);
  if (most < volumeFraction) {
    warnings.push(
      `The volume limit is not binding: kept void leaves only ${formatShare(most)} to fill.`,
    );
  }
  const side = Math.max(...cellSize(domain));
  if (filter.type !== 'none' && filter.radius <= side * (1 + 1e-9)) {
    warnings.push(
      `The filter radius does not reach past one cell (${formatNumber(side, 3)}), so checkerboards ` +
        'may form. Raise the radius or the resolution.',
    );
  }
  if (projection?.type === 'tanh' && !filtersDensity(problem)) {
    warnings.push('The projection is left out: it needs the density or the Helmholtz filter.');
  }
  return warnings;
}

/** For a design that ends over its volume, or with material to spare though there was room for it. */
export function volumeWarnings(
  { volumeFraction }: Pick<DensityProblem, 'volumeFraction'>,
  passive: PassiveCells,
  volume: number,
): string[] {
  if (volume > volumeFraction + VOLUME_TOLERANCE) {
    return [`The run ended over its volume, at ${formatShare(volume)}. Allow it more iterations.`];
  }
  if (
    volume > volumeFraction - 5 * VOLUME_TOLERANCE ||
    feasibleFractions(passive)[1] < volumeFraction
  )
    return [];
  return [
    `The volume limit is not binding: the design uses ${formatShare(volume)} of the ${formatShare(volumeFraction)} allowed.`,
  ];
}

/** A projection usually leaves a tenth of this. */
const TOO_GREY = 0.4;

export function greyWarnings(greyness: number, beta = 0): string[] {
  if (beta < 8 || greyness < TOO_GREY) return [];
  return [
    'The design stays grey: under these options no solid layout does nearly as well. Allow more material, or drop an option.',
  ];
}

/** A point load that misses the middle by half a cell stays below this. */
const LOPSIDED = 0.1;

/** At a symmetric design, the sensitivity is symmetric if the problem is. */
export function symmetryWarnings({ domain, symmetry = [] }: Tied, sensitivity?: Field): string[] {
  const ties = tiedCells({ domain, symmetry });
  if (!ties || !sensitivity) return [];
  const { data } = sensitivity;
  const { value: even } = tiedMean(ties)(data);
  const odd = data.reduce((sum, value, e) => sum + Math.abs(value - even[e]), 0);
  if (odd <= LOPSIDED * data.reduce((sum, value) => sum + Math.abs(value), 0)) return [];
  return [
    `The design is mirrored across ${symmetry.join(' and ')}, but the problem is not symmetric. ` +
      'Drop the symmetry for a better design.',
  ];
}
