// The pusher's way from rest, in steps. Contact has many equilibria, and this finds the one that is reached.
import { NumericalError, unlessItFails } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { changeLoad } from '../../fem/solve/load-stepping.ts';
import { newton, type NewtonSettings } from '../../fem/solve/newton.ts';
import type { PushedBody } from './pushed-body.ts';
import type { Station } from './rig.ts';

export function atRest({ load }: PushedBody): Station {
  return { displacement: 0, force: 0, state: new Float64Array(load.length) };
}

export function pushOn(body: PushedBody, from: Station, displacement: number): Station {
  if (displacement === from.displacement) return from;
  const { rig, settings } = body;
  const state = from.state.slice();
  try {
    changeLoad(body, state, rig.loadAt(from.displacement), rig.loadAt(displacement), settings);
  } catch (error) {
    if (error instanceof NumericalError)
      error.message =
        `No equilibrium was found beyond a travel of ${formatNumber(from.displacement, 3)}: the void is crushed or torn. ` +
        'Shorten the travel, or raise the regularization or material.voidRatio.';
    throw error;
  }
  return rig.stationAt(displacement, state);
}

/** From rest through each of the stops, in equal steps of at most the stride. */
export function pushThrough(body: PushedBody, stops: number[], stride: number): Station[] {
  const path = [atRest(body)];
  stops.forEach((stop, k) => {
    const from = k === 0 ? 0 : stops[k - 1];
    const steps = Math.ceil(Math.abs(stop - from) / stride - 1e-3) || 1;
    for (let left = steps - 1; left >= 0; left--)
      path.push(pushOn(body, path[path.length - 1], stop - (left * (stop - from)) / steps));
  });
  return path;
}

/** By Newton's method alone, from a station that is near. */
export function resolved(
  body: PushedBody,
  near: Station,
  settings: Partial<NewtonSettings>,
): Station {
  const state = near.state.slice();
  body.load.set(body.rig.loadAt(near.displacement));
  newton(body, state, { ...body.settings, ...settings });
  return body.rig.stationAt(near.displacement, state);
}

let latest: { key: string; stations: Station[] } | undefined;

/**
 * The same by whole strides, and then the rest. The latest scene's strides are kept, so that a dragged
 * pusher costs one short step, and gives just what a fresh run would. It ends early at a station that `fails`.
 */
export function pushByHand(
  body: PushedBody,
  scene: string,
  displacement: number,
  stride: number,
  fails: (station: Station) => boolean,
): Station[] {
  const key = `${displacement < 0} ${scene}`;
  if (latest?.key !== key) latest = { key, stations: [atRest(body)] };
  const { stations } = latest;
  const whole = Math.max(0, Math.ceil(Math.abs(displacement) / stride - 1e-3) - 1);
  // Of the strides that are kept, only the last can have failed.
  for (let k = stations.length - 1; k <= whole; k++) {
    if (fails(stations[k])) return stations.slice();
    if (k < whole)
      stations.push(pushOn(body, stations[k], Math.sign(displacement) * (k + 1) * stride));
  }
  const end = pushOn(body, stations[whole], displacement);
  // A step that is short for a cell may be long for a crushed one, so the force that is reported takes a few more.
  const refine = (): Station => resolved(body, end, { tolerance: 1e-10, maxSteps: 6 });
  return [
    ...stations.slice(0, whole + 1),
    displacement === 0 ? end : (unlessItFails(refine) ?? end),
  ];
}
