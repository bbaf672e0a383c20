import { InputError } from '../core/errors.ts';
import { suggest } from '../core/suggest.ts';
import { methods, type Problem } from '../methods/registry.ts';
import { parseProblem } from './problem-file.ts';

/** Ready-made problems by name, with every default filled in. */
export const presets: Readonly<Record<string, Problem>> = Object.fromEntries(
  methods.flatMap((method) =>
    Object.entries(method.presets).map(([name, preset]) => [name, parseProblem(preset)]),
  ),
);

export function presetNamed(name: string): Problem {
  if (Object.hasOwn(presets, name)) return presets[name];
  throw new InputError(`There is no preset "${name}". ${suggest(name, Object.keys(presets))}`);
}
