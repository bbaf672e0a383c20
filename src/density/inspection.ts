// What is impossible or unwise in a density problem, in the user's terms.
import { InputError } from '../core/errors.ts';
import { formatNumber } from '../core/numbers.ts';
import { feasibleFractions, type PassiveCells } from '../design/passive.ts';
import { cellSize } from '../mesh/grid.ts';
import { filtersDensity, type DensityProblem } from './schema.ts';

/** A run does not converge further above its volume fraction than this. */
export const VOLUME_TOLERANCE = 1e-3;

const percent = (fraction: number): string => `${formatNumber(100 * fraction, 3)} %`;

/** `leanest` gives the volume of the design with nothing in it but what is kept. */
export function requireBudget(
  { volumeFraction }: Pick<DensityProblem, 'volumeFraction'>,
  passive: PassiveCells,
  leanest: () => number,
): void {
  const [solid] = feasibleFractions(passive);
  if (solid === 0) return;
  const over = solid > volumeFraction + 1e-12;
  const least = over ? solid : leanest();
  if (!over && least <= volumeFraction + VOLUME_TOLERANCE) return;
  throw new InputError(
    `Kept solid${over ? '' : ', with the filter’s blur around it,'} fills ${percent(least)} of the domain, ` +
      `but the volume fraction allows ${percent(volumeFraction)}. Raise the volume fraction or keep less solid.`,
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
      `The volume limit is not binding: kept void leaves only ${percent(most)} to fill.`,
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
    return [`The run ended over its volume, at ${percent(volume)}. Allow it more iterations.`];
  }
  if (
    volume > volumeFraction - 5 * VOLUME_TOLERANCE ||
    feasibleFractions(passive)[1] < volumeFraction
  )
    return [];
  return [
    `The volume limit is not binding: the design uses ${percent(volume)} of the ${percent(volumeFraction)} allowed.`,
  ];
}
