// An element's attributes are the keys of a link.
import { distance } from 'fastest-levenshtein';
import { InputError } from '../../core/errors.ts';
import { isRecord, valueAt } from '../../core/paths.ts';
import { baseOfKeys, DISPLAY_KEYS, keysOfHash } from '../../io/link.ts';
import type { Setting } from '../../io/settings.ts';
import { methodNamed, type Problem } from '../../methods/registry.ts';
import { keysOf } from '../../model/controls.ts';

/** HTML lowers the case of attributes. This gives a path back its capitals. */
function restoreCase(problem: Problem, name: string): string {
  const path: string[] = [];
  for (const part of name.split('.')) {
    const parent = valueAt(problem, path);
    const keys = isRecord(parent) ? Object.keys(parent) : [];
    path.push(keys.find((key) => key.toLowerCase() === part) ?? part);
  }
  return path.join('.');
}

const OWN_KEYS = ['preset', 'problem', ...DISPLAY_KEYS];

/** HTML's own attributes that are a slip away from one of ours. */
const INNOCENT = ['title', 'draggable', 'slot', 'style', 'site', 'dir', 'part', 'role'];

/** The same letters in another order, or nearly the same. */
function isSlip(name: string, key: string): boolean {
  const letters = (word: string): string => [...word.toLowerCase()].sort().join('');
  return (
    letters(name) === letters(key) || distance(name, key.toLowerCase()) <= (key.length > 6 ? 2 : 1)
  );
}

/** A near miss counts, so that it is reported. Other attributes, such as `class`, are HTML's. */
function isSetting(problem: Problem, name: string): boolean {
  const meant = OWN_KEYS.find((key) => isSlip(name, key));
  if (meant) throw new InputError(`There is no attribute "${name}". Did you mean "${meant}"?`);
  const [first] = name.split('.');
  return (
    !INNOCENT.includes(name) &&
    keysOf(methodNamed(problem.method).schema).some((key) => isSlip(first, key))
  );
}

/** One that fills its page takes keys from the address too. */
export function keysOfElement(host: HTMLElement, loaded?: Problem): Setting[] {
  const fromAddress = host.hasAttribute('standalone') ? keysOfHash(location.hash) : [];
  if (fromAddress.some(([key]) => key === 'preset' || key === 'problem')) return fromAddress;
  const attributes = [...host.attributes].map(({ name, value }): Setting => [name, value]);
  const base = loaded ?? baseOfKeys(attributes);
  const own = attributes.flatMap(([name, value]): Setting[] => {
    if (OWN_KEYS.includes(name)) return [[name, value]];
    return isSetting(base, name) ? [[restoreCase(base, name), value]] : [];
  });
  return [...own, ...fromAddress];
}

/** A switch is on unless it says otherwise. */
export function isOn(value: string | undefined): boolean {
  return !/^(false|0|no|off)$/i.test(value ?? '');
}
