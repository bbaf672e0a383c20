import { InputError } from '../core/errors.ts';
import { parsePath, withValue } from '../core/paths.ts';
import type { Problem } from '../methods/registry.ts';
import { parseProblem } from './problem-file.ts';

/** JSON, a number such as `.4`, or else a bare word. */
function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}

/** Splits `filter.radius=3` at its first equals sign. */
export function parseSetting(setting: string): [path: string, value: string] {
  const sign = setting.indexOf('=');
  if (sign > 0) return [setting.slice(0, sign), setting.slice(sign + 1)];
  throw new InputError(`"${setting}" is not a setting. Write path=value, such as filter.radius=3.`);
}

/** Changes a complete problem. Its size is already filled in, so new cells only refine the mesh. */
export function applySettings(
  problem: Problem,
  settings: [path: string, value: string][],
): Problem {
  const changed = settings.reduce(
    (current, [path, value]) => withValue(current, parsePath(path), parseValue(value)),
    problem,
  );
  return parseProblem(changed);
}
