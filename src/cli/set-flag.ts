import { InputError } from '../core/errors.ts';
import { parseSetting, type Setting } from '../io/settings.ts';
import { COMMA_HINT } from './faults.ts';

/** Numbers, or lists of them, with nothing but spaces between. */
const SPACED = /^[[\]\d.e%+-]*[\]\d%]( +[[\]\d.e%+-]*\d[[\]\d.e%+-]*)+$/i;

/** The setting of a `--set` or a `--vary`. */
export function parseSetFlag(flag: string): Setting {
  const [path, value] = parseSetting(flag);
  if (SPACED.test(value) && !/(title|description|name)$/.test(path))
    throw new InputError(`"${flag.slice(0, 80)}" has spaces where commas belong. ${COMMA_HINT}`);
  return [path, value];
}
