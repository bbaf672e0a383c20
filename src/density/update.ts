import type { Bounds } from '../optimize/bounds.ts';
import { MovingAsymptotes, SVANBERG_SETTINGS, type Constraint } from '../optimize/mma.ts';
import { CLASSIC_CRITERIA, OptimalityCriteria } from '../optimize/optimality-criteria.ts';
import type { Physics } from './physics.ts';
import type { Stage } from './schedule.ts';
import type { DensityProblem } from './schema.ts';
import type { VolumeLimit } from './volume.ts';

/** The next design, in an array that the next call overwrites. */
export type Update = (
  design: Float64Array,
  gradient: Float64Array,
  volume: VolumeLimit,
  limits: Constraint[],
) => Float64Array;

type Tuning = Pick<Physics, 'criteria' | 'unit'>;

function criteriaUpdate(bounds: Bounds, move: number, { criteria, unit }: Tuning): Update {
  const settings = { ...CLASSIC_CRITERIA, ...criteria, move };
  const optimizer = new OptimalityCriteria(bounds, {
    ...settings,
    bracket: settings.bracket * unit,
  });
  return (design, gradient, volume) =>
    optimizer.update(design, gradient, volume.gradient, volume.at);
}

/**
 * MMA's constants suit derivatives near 1, as the volume's are in cells. It keeps no past values, so a
 * function may be rescaled at every step.
 */
function rescaled({ value, gradient }: Constraint, scaled: Float64Array): Constraint {
  let total = 0;
  for (let e = 0; e < scaled.length; e++) total += Math.abs(gradient[e]);
  for (let e = 0; e < scaled.length; e++)
    scaled[e] = total > 0 ? scaled.length * (gradient[e] / total) : 0;
  return { value: total > 0 ? scaled.length * (value / total) : value, gradient: scaled };
}

function asymptoteUpdate(bounds: Bounds, move: number, caution: number): Update {
  const settings = {
    ...SVANBERG_SETTINGS,
    move,
    initialDistance: SVANBERG_SETTINGS.initialDistance / caution,
    leastDistance: SVANBERG_SETTINGS.leastDistance / caution,
  };
  let optimizer: MovingAsymptotes | undefined;
  const scaled = new Float64Array(bounds.lower.length);
  return (design, gradient, volume, limits) => {
    optimizer ??= new MovingAsymptotes(bounds, 1 + limits.length, settings);
    const others = limits.map((limit) => rescaled(limit, limit.gradient));
    return optimizer.update(design, rescaled({ value: 0, gradient }, scaled).gradient, [
      volume,
      ...others,
    ]);
  };
}

/** Below this volume fraction MMA's usual first steps would empty whole members, so they shrink with it. */
const LEAN_VOLUME = 0.3;

export function createUpdate(
  { optimizer, volumeFraction }: Pick<DensityProblem, 'optimizer' | 'volumeFraction'>,
  physics: Tuning,
  bounds: Bounds,
  { caution }: Stage,
): Update {
  const move = optimizer.move / caution;
  const lean = Math.max(1, LEAN_VOLUME / volumeFraction);
  return optimizer.type === 'mma'
    ? asymptoteUpdate(bounds, move / lean, caution * lean)
    : criteriaUpdate(bounds, move, physics);
}
