import { InputError } from '../core/errors.ts';
import { clamp, formatNumber } from '../core/numbers.ts';
import { FREE, feasibleFractions, type KeptCells } from '../design/kept.ts';
import { resample } from '../mesh/field.ts';
import { cellShape, cellSize } from '../mesh/grid.ts';
import type { Start } from '../model/method.ts';
import type { Bounds } from '../optimize/optimality-criteria.ts';
import type { DensityProblem } from './schema.ts';

/** A multiplicative update cannot regrow an exact zero, so an edit lifts the design to this. */
const SEED_DENSITY = 0.01;

const percent = (fraction: number): string => `${formatNumber(100 * fraction, 3)} %`;

/** Throws if the kept solid is over the budget. Returns warnings about what is merely unwise. */
export function inspectBudget(problem: DensityProblem, kept: KeptCells): string[] {
  const { volumeFraction, filter, domain } = problem;
  const [least, most] = feasibleFractions(kept);
  if (least > volumeFraction + 1e-12) {
    throw new InputError(
      `Kept solid fills ${percent(least)} of the domain, but the volume fraction allows ` +
        `${percent(volumeFraction)}. Raise the volume fraction or keep less solid.`,
      ['volumeFraction'],
    );
  }
  const warnings = [];
  if (most < volumeFraction) {
    warnings.push(
      `The volume limit is not binding: kept void leaves only ${percent(most)} to fill.`,
    );
  }
  const side = Math.max(...cellSize(domain));
  if (filter.radius <= side * (1 + 1e-9)) {
    warnings.push(
      `The filter radius does not reach past one cell (${formatNumber(side, 3)}), so checkerboards ` +
        'may form. Raise the radius or the resolution.',
    );
  }
  return warnings;
}

export function designBounds(kept: KeptCells): Bounds {
  const lower = new Float64Array(kept.length);
  const upper = new Float64Array(kept.length);
  for (let e = 0; e < kept.length; e++) {
    lower[e] = kept[e] === FREE ? 0 : kept[e];
    upper[e] = kept[e] === FREE ? 1 : kept[e];
  }
  return { lower, upper };
}

/** The volume fraction in every free cell, or the design to continue from. */
export function startingDesign(
  problem: DensityProblem,
  bounds: Bounds,
  start?: Start,
): Float64Array {
  const design = start
    ? resample(start.design, cellShape(problem.domain))
    : new Float64Array(bounds.lower.length).fill(problem.volumeFraction);
  const seed = start?.foreign ? SEED_DENSITY : 0;
  for (let e = 0; e < design.length; e++) {
    design[e] = clamp(Math.max(design[e], seed), bounds.lower[e], bounds.upper[e]);
  }
  return design;
}
