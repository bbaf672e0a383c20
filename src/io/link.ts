// The part of an address after "#": a preset with settings, or any problem, compressed.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../core/errors.ts';
import { isRecord } from '../core/paths.ts';
import type { Problem } from '../methods/registry.ts';
import { presetNamed, presets } from './presets.ts';
import { parseProblem } from './problem-file.ts';
import { applySettings } from './settings.ts';

const LINK_VERSION = 1;
const OPENING_PRESET = 'mbb';
/** Past this many characters, settings are no longer worth reading, and the problem is compressed. */
const READABLE_LENGTH = 300;
const MAX_INFLATED_BYTES = 16_000_000;

/** Keys that say how to show the problem, and are no part of it. */
const DISPLAY_KEYS = ['view', 'theme'] as const;

export interface Link extends Partial<Record<(typeof DISPLAY_KEYS)[number], string>> {
  problem: Problem;
}

function compress(problem: Problem): string {
  const binary = strFromU8(deflateSync(strToU8(JSON.stringify(problem))), true);
  const base64 = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${LINK_VERSION}.${base64}`;
}

function inflate(base64: string): string {
  const bytes = strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let text = '';
  const stream = new Inflate((chunk, final) => (text += decoder.decode(chunk, { stream: !final })));
  for (let start = 0; start < bytes.length; start += 1024) {
    stream.push(bytes.subarray(start, start + 1024), start + 1024 >= bytes.length);
    if (text.length > MAX_INFLATED_BYTES) {
      throw new InputError('The link unpacks to more than 16 MB. Ask for the problem as a file.');
    }
  }
  return text;
}

function decompress(packed: string): Problem {
  const [version, base64 = ''] = packed.split('.');
  if (Number(version) > LINK_VERSION) {
    throw new InputError(
      'The link is from a newer topoplay than this one. Update topoplay to open it.',
    );
  }
  let written: unknown;
  try {
    written = JSON.parse(inflate(base64));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'The link is cut short or damaged. Copy it again, all the way to its end.',
    );
  }
  return parseProblem(written);
}

/** The settings that turn one value into another. Lists of numbers are set whole. */
function differences(from: unknown, to: unknown, path: string[]): string[] {
  if (JSON.stringify(from) === JSON.stringify(to)) return [];
  const alike = isRecord(from) && isRecord(to) && Object.keys(from).every((key) => key in to);
  if (alike && !(Array.isArray(to) && !to.every(isRecord))) {
    return Object.keys(to).flatMap((key) => differences(from[key], to[key], [...path, key]));
  }
  const text =
    typeof to === 'string' && /^(?!true$|false$|null$)[a-z][a-z-]*$/.test(to)
      ? to
      : JSON.stringify(to);
  return [
    `${path.join('.')}=${encodeURIComponent(text).replace(/%(2C|5B|5D)/g, decodeURIComponent)}`,
  ];
}

/** Throws an `InputError` for a link that cannot be followed. An empty one is the opening scene. */
export function parseLink(hash: string): Link {
  // A plus sign is part of a number such as 1e+21 here, never a space.
  const keys = new URLSearchParams(hash.replace(/^#/, '').replaceAll('+', '%2B'));
  const take = (key: string): string | undefined => {
    const value = keys.get(key) ?? undefined;
    keys.delete(key);
    return value;
  };
  const [packed, preset] = [take('problem'), take('preset')];
  const display = Object.fromEntries(DISPLAY_KEYS.map((key) => [key, take(key)]));
  const base = packed === undefined ? presetNamed(preset ?? OPENING_PRESET) : decompress(packed);
  return { ...display, problem: applySettings(base, [...keys]) };
}

function describeProblem(problem: Problem): string {
  const name = Object.keys(presets).find((key) => presets[key].title === problem.title);
  if (name) {
    const readable = [`preset=${name}`, ...differences(presets[name], problem, [])].join('&');
    // A key that was removed has no setting.
    const faithful = !readable.includes('&=') && readable.length <= READABLE_LENGTH;
    if (faithful) return readable;
  }
  return `problem=${compress(problem)}`;
}

export function formatLink(link: Link): string {
  const display = DISPLAY_KEYS.flatMap((key) =>
    link[key] ? `&${key}=${encodeURIComponent(link[key])}` : [],
  );
  return `#${describeProblem(link.problem)}${display.join('')}`;
}
