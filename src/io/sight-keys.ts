// How a 3D design is looked at, as the keys of a link: `orbit=60,30&section=z:0.5&threshold=0.7`.
import { InputError } from '../core/errors.ts';
import { AXES } from '../mesh/grid.ts';
import type { Cut } from '../picture/space/body.ts';
import { HOME_ORBIT, type Orbit } from '../picture/space/orbit.ts';

export type SightKeys = Partial<Record<'orbit' | 'section' | 'threshold', string>>;

function refuse(key: string, example: string): never {
  throw new InputError(`The ${key} cannot be read. Write it as ${key}=${example}.`);
}

/** Whether a text has the form of a cutting plane. */
export function isSection(text: string): boolean {
  return /^[xyz][:=]/.test(text);
}

export function parseSight({ orbit, section, threshold }: SightKeys): { orbit: Orbit; cut: Cut } {
  const [round, up] = orbit ? orbit.split(',').map(Number) : HOME_ORBIT;
  if (!Number.isFinite(round) || !(Math.abs(up) <= 90)) refuse('orbit', '60,30');
  const level = threshold ? Number(threshold) : undefined;
  if (level !== undefined && !(level > 0 && level < 1)) refuse('threshold', '0.7');
  const [name, place] = section?.split(/[:=]/) ?? [];
  const [axis, share] = [AXES.findIndex((each) => each === name), Number(place)];
  if (section && !(axis >= 0 && share > 0 && share <= 1)) refuse('section', 'z:0.5');
  return { orbit: [round, up], cut: { level, section: section ? { axis, share } : undefined } };
}

export function formatSight(orbit: Orbit, { level, section }: Cut): SightKeys {
  const angles = orbit.map(Math.round).join();
  return {
    orbit: angles === HOME_ORBIT.join() ? undefined : angles,
    section: section && `${AXES[section.axis]}:${section.share}`,
    threshold: level?.toString(),
  };
}
