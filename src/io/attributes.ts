// An element's attributes are the keys of a link, as HTML allows them: in any case, and with
// hyphens for dots, since Pandoc takes a tag with a dot in an attribute's name for plain text.
import { distance } from 'fastest-levenshtein';
import { InputError } from '../core/errors.ts';
import { methodNamed, type Problem } from '../methods/registry.ts';
import { keysOf } from '../problem/controls.ts';
import { baseOfKeys, DISPLAY_KEYS, keysOfLink, type Link } from './link.ts';
import type { Setting } from './settings.ts';

const OWN_KEYS = ['preset', 'problem', ...DISPLAY_KEYS.filter((key) => key !== 'guide')];

/** HTML's and the element's own attributes that are a slip away from a key. */
const INNOCENT = ['title', 'draggable', 'slot', 'style', 'site', 'dir', 'part', 'role', 'class'];

/** The same letters in another order, or nearly the same. */
function isSlip(name: string, key: string): boolean {
  const letters = (word: string): string => [...word.toLowerCase()].sort().join('');
  return (
    letters(name) === letters(key) || distance(name, key.toLowerCase()) <= (key.length > 6 ? 2 : 1)
  );
}

/**
 * The path that an attribute sets, with its capitals. Nothing for one that is HTML's, such as `id`.
 * A near miss counts as a path, so that it is reported.
 */
function pathOfAttribute({ method }: Problem, name: string): string | undefined {
  if (INNOCENT.includes(name)) return undefined;
  const { schema } = methodNamed(method);
  const path: string[] = [];
  for (const part of name.split(/[.-]/))
    path.push(keysOf(schema, path).find((key) => key.toLowerCase() === part) ?? part);
  const keys = keysOf(schema);
  if (keys.includes(path[0])) return path.join('.');

  const meant = OWN_KEYS.find((key) => isSlip(name, key));
  if (meant) throw new InputError(`There is no attribute "${name}". Did you mean "${meant}"?`);
  // Others with a hyphen belong to the page, as `data-id` and `aria-label` do.
  const isNear = !name.includes('-') && keys.some((key) => isSlip(path[0], key));
  return isNear ? path.join('.') : undefined;
}

/** From attributes as HTML gives them, in lower case. `base` stands in for the problem that they name. */
export function keysOfAttributes(attributes: Setting[], base = baseOfKeys(attributes)): Setting[] {
  return attributes.flatMap(([name, value]): Setting[] => {
    const key = OWN_KEYS.includes(name) ? name : pathOfAttribute(base, name);
    return key === undefined ? [] : [[key, value]];
  });
}

const hyphenated = (keys: Setting[]): Setting[] =>
  keys.map(([key, value]) => [key.replaceAll('.', '-'), value]);

/** What a browser reads of the attributes that were written for these keys. */
function throughHtml(keys: Setting[]): Setting[] {
  const attributes = hyphenated(keys).map(([name, value]): Setting => [name.toLowerCase(), value]);
  // Of two attributes with one name, it keeps the first.
  return keysOfAttributes([...new Map(attributes.toReversed())].toReversed());
}

export function attributesOfLink(link: Link): Setting[] {
  return hyphenated(keysOfLink({ ...link, guide: undefined }, throughHtml));
}
