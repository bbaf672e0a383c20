import { FREE } from '../../design/passive.ts';
import { resample } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Start } from '../../optimize/frame.ts';
import { warmStart } from '../start.ts';
import type { LargePhysics } from './physics.ts';
import type { LargeProblem } from './schema.ts';

const FADES = [0, 0.3, 0.6, 0.8];

/** A start should bear this multiple of the load, or else most of what an even grey bears. */
const ENOUGH = { ofLoad: 3, ofGrey: 0.7 };

/**
 * A load that an edit has dropped into void would fly off before anything could grow under it. So the
 * old design fades towards an even grey until it holds.
 */
export function firmStart(
  { domain, volumeFraction, penalty, material: { voidRatio } }: LargeProblem,
  { cells: { passive }, response }: LargePhysics,
  start?: Start,
): Start | undefined {
  if (!start?.warm) return start;
  const shape = cellShape(domain);
  const old = resample(start.design, shape);
  const faded = (fade: number): Float64Array => warmStart(old, volumeFraction, { fade, least: 0 });
  const bearable = (fade: number): number =>
    response.bearable(
      faded(fade).map((x, e) => voidRatio + (passive[e] === FREE ? x : passive[e]) ** penalty),
    );
  if (bearable(0) >= ENOUGH.ofLoad) return start;
  const enough = Math.min(ENOUGH.ofLoad, ENOUGH.ofGrey * bearable(1));
  const data = faded(FADES.find((fade) => bearable(fade) >= enough) ?? 1);
  return { ...start, design: { shape, data } };
}
