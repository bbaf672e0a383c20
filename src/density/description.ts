// The part of a frame that any density has, whether it was designed or given.
import { NumericalError } from '../core/errors.ts';
import { worstOf } from '../optimize/formulation.ts';
import type { Frame } from '../optimize/frame.ts';
import type { Analysis } from './analysis.ts';
import type { Physics } from './model.ts';

/** `shown` is the density that was analysed, or the one after its update. */
export function describe(
  { cells, solver }: Physics,
  { solution, objectives, constraints, metrics, fields }: Analysis,
  shown: Float64Array,
): Pick<Frame, 'objective' | 'metrics' | 'fields' | 'solver'> {
  const density = shown.subarray(0, cells.volumes.length);
  const volume = cells.mean(density);
  const objective = objectives.length > 0 ? worstOf(objectives).value : volume;
  if (!Number.isFinite(objective))
    throw new NumericalError('The objective overflowed. Choose units that give milder numbers.');

  // 4 ρ (1 − ρ) is 0 in solid and void, and 1 at one half.
  let greyness = 0;
  for (let e = 0; e < density.length; e++)
    greyness += cells.volumes[e] * density[e] * (1 - density[e]);
  // Where the volume is minimized, material is worth what it does for the tightest constraint.
  const { gradient } = worstOf(objectives.length > 0 ? objectives : constraints);
  const own = solution.describe(shown);
  return {
    objective,
    metrics: {
      volume,
      greyness: (4 * greyness) / density.length,
      ...own.metrics,
      ...metrics,
      ...(constraints.length > 0 && { limitRatio: worstOf(constraints).value }),
    },
    fields: {
      density: () => cells.toField(density),
      design: () => cells.toField(density),
      sensitivity: () => cells.toField(cells.volumes.map((size, e) => -gradient[e] / size)),
      ...own.fields,
      ...fields,
    },
    solver: solver.name,
  };
}
