import { InputError } from '../core/errors.ts';
import { parsePath, valueAt, withValue } from '../core/paths.ts';
import type { Problem } from '../methods/registry.ts';
import { parseJson } from './json.ts';
import { parseNumber, readNumber } from './number-text.ts';
import { parseProblem } from './problem-file.ts';

export type Setting = [path: string, value: string];

/** JSON, a number such as `.4`, `0,4` or `40%`, or else a bare word. A text stays a text. */
function parseValue(text: string, present: unknown): unknown {
  if (typeof present === 'string' && !/^\s*["{]/.test(text)) return text;
  if (!Array.isArray(present) && !Number.isNaN(readNumber(text))) return parseNumber(text);
  if (/^\s*\{/.test(text)) return parseJson(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Splits `filter.radius=3` at its first equals sign. */
export function parseSetting(setting: string): Setting {
  const sign = setting.indexOf('=');
  if (sign > 0) return [setting.slice(0, sign), setting.slice(sign + 1)];
  throw new InputError(`"${setting}" is not a setting. Write path=value, such as filter.radius=3.`);
}

/** Changes a complete problem. Its size is already filled in, so new cells only refine the mesh. */
export function applySettings(problem: Problem, settings: Setting[]): Problem {
  const changed = settings.reduce((current, [name, text]) => {
    const path = parsePath(name);
    return withValue(current, path, parseValue(text, valueAt(current, path)));
  }, problem);
  return parseProblem(changed);
}
