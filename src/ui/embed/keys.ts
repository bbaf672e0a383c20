// An element's attributes are the keys of a link.
import { distance } from 'fastest-levenshtein';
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

/** A near miss counts, so that it is reported. Other attributes, such as `class`, are HTML's. */
function isSetting(problem: Problem, name: string): boolean {
  const [first] = name.split('.');
  const slips = first.length > 6 ? 2 : 0;
  const known = keysOf(methodNamed(problem.method).schema);
  return name !== 'title' && known.some((key) => distance(key.toLowerCase(), first) <= slips);
}

/** One that fills its page takes keys from the address too. */
export function keysOfElement(host: HTMLElement): Setting[] {
  const fromAddress = host.hasAttribute('standalone') ? keysOfHash(location.hash) : [];
  if (fromAddress.some(([key]) => key === 'preset' || key === 'problem')) return fromAddress;
  const attributes = [...host.attributes].map(({ name, value }): Setting => [name, value]);
  const base = baseOfKeys(attributes);
  const own = attributes.flatMap(([name, value]): Setting[] => {
    if (['preset', 'problem', ...DISPLAY_KEYS].includes(name)) return [[name, value]];
    return isSetting(base, name) ? [[restoreCase(base, name), value]] : [];
  });
  return [...own, ...fromAddress];
}

/** A switch is on unless it says otherwise. */
export function isOn(value: string | undefined): boolean {
  return !/^(false|0|no|off)$/i.test(value ?? '');
}
