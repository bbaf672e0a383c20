// The part of an address after "#": a preset with settings, or any problem, compressed.
import { InputError } from '../core/errors.ts';
import { isRecord } from '../core/paths.ts';
import { methodNamed, type Problem } from '../methods/registry.ts';
import { keysOf } from '../problem/controls.ts';
import { looksLikeJson } from './json.ts';
import { pack, unpack } from './packing.ts';
import { presetNamed, presetNameOf } from './presets.ts';
import { parseProblem } from './problem-file.ts';
import { applySettings, type Setting } from './settings.ts';
import { isSection, parseSight } from './sight-keys.ts';

const OPENING_PRESET = 'mbb';
/** Past this many characters, settings are no longer worth reading, and the problem is compressed. */
const READABLE_LENGTH = 300;

/** Keys that say how to show the problem, and are no part of it. */
export const DISPLAY_KEYS = [
  'view',
  'theme',
  'orbit',
  'section',
  'threshold',
  'mirror',
  // The page's alone.
  'guide',
  // An embed's alone.
  'controls',
  'autoplay',
  'drag',
  'caption',
] as const;

export interface Link extends Partial<Record<(typeof DISPLAY_KEYS)[number], string>> {
  problem: Problem;
}

/** A switch is on unless it says otherwise. */
export function isOn(value: string | undefined): boolean {
  return !/^(false|0|no|off)$/i.test(value ?? '');
}

/** The settings that turn one value into another. Lists of numbers are set whole. */
function differences(from: unknown, to: unknown, path: string[]): Setting[] {
  if (JSON.stringify(from) === JSON.stringify(to)) return [];
  const alike = isRecord(from) && isRecord(to) && Object.keys(from).every((key) => key in to);
  if (alike && !(Array.isArray(to) && !to.every(isRecord))) {
    return Object.keys(to).flatMap((key) => differences(from[key], to[key], [...path, key]));
  }
  const bare = typeof to === 'string' && /^(?!true$|false$|null$)[a-z][a-z-]*$/.test(to);
  return [[path.join('.'), bare ? to : JSON.stringify(to)]];
}

export function keysOfHash(hash: string): Setting[] {
  // A plus sign is part of a number such as 1e+21 here, never a space.
  const keys = [...new URLSearchParams(hash.replace(/^#/, '').replaceAll('+', '%2B'))];
  const [name, value] = keys.at(-1) ?? [];
  const unfinished = value === '' || /^(\[[^\]]*|\d+\.)$/.test(value ?? '');
  if (
    name &&
    unfinished &&
    !['controls', 'caption', 'autoplay', 'drag', 'mirror', 'title'].includes(name)
  ) {
    throw new InputError(
      `The link is cut short: "${name.slice(0, 40)}" has no whole value. Copy it again, all the way to its end.`,
    );
  }
  return keys;
}

function hashOfKeys(keys: Setting[]): string {
  const escape = (text: string): string =>
    encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')).replace(
      /%(2C|5B|5D|3A)/g,
      decodeURIComponent,
    );
  return `#${keys.map(([key, value]) => `${key}=${escape(value)}`).join('&')}`;
}

/** The problem that `problem` or `preset` names, before any setting. With neither, the opening scene. */
export function baseOfKeys(keys: Setting[]): Problem {
  const { problem, preset = OPENING_PRESET } = Object.fromEntries(keys);
  if (problem === undefined) return presetNamed(preset);
  return parseProblem(looksLikeJson(problem) ? problem : unpack(problem.trim(), 'link'));
}

/** A method may have a `section` of its own. Then only a plane, such as `z:0.5`, is the 3D view's. */
function isDisplayKey(base: Problem, [key, value]: Setting): boolean {
  if (key === 'section' && keysOf(methodNamed(base.method).schema).includes(key))
    return value === '' || isSection(value);
  return DISPLAY_KEYS.some((known) => known === key);
}

export function settingsOfKeys(keys: Setting[], base: Problem): Setting[] {
  return keys.filter((key) => !['problem', 'preset'].includes(key[0]) && !isDisplayKey(base, key));
}

/** Throws an `InputError` for keys that cannot be followed. */
export function linkOfKeys(keys: Setting[], base = baseOfKeys(keys)): Link {
  const display = Object.fromEntries(keys.filter((key) => isDisplayKey(base, key)));
  parseSight(display);
  return { ...display, problem: applySettings(base, settingsOfKeys(keys, base)) };
}

export function parseLink(hash: string): Link {
  return linkOfKeys(keysOfHash(hash));
}

/** What a reader gets of the keys that were written. */
type Carrier = (keys: Setting[]) => Setting[];

function readsBack(keys: Setting[], problem: Problem, carry: Carrier): boolean {
  try {
    return differences(linkOfKeys(carry(keys)).problem, problem, []).length === 0;
  } catch {
    return false;
  }
}

/**
 * A preset with settings, if that is short and reads back as the same problem. Otherwise the whole
 * problem, compressed.
 */
export function keysOfLink(
  link: Link,
  carry: Carrier = (keys) => keysOfHash(hashOfKeys(keys)),
): Setting[] {
  const { problem } = link;
  const display = DISPLAY_KEYS.flatMap((key): Setting[] => (link[key] ? [[key, link[key]]] : []));
  const name = presetNameOf(problem);
  if (name) {
    const keys: Setting[] = [['preset', name], ...differences(presetNamed(name), problem, [])];
    if (
      hashOfKeys(keys).length <= READABLE_LENGTH &&
      readsBack([...keys, ...display], problem, carry)
    )
      return [...keys, ...display];
  }
  return [['problem', pack(problem)], ...display];
}

export function formatLink(link: Link): string {
  return hashOfKeys(keysOfLink(link));
}
