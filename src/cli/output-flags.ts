// Which `--out` an option such as `--field` belongs to, when it is given more than once.
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../core/errors.ts';

/** An `--out` or an option of the outputs, in the order of the command line. */
export type Flag = [name: string, value: unknown];

/**
 * The options of each `--out`. One that has a single value holds for them all. Several values go each
 * with the `--out` before it, or, if the first comes before any, each with the one after it.
 */
export function optionsOfOutputs(flags: Flag[]): Record<string, unknown>[] {
  const given = new Map<string, { value: unknown; outputsBefore: number }[]>();
  let count = 0;
  for (const [name, value] of flags) {
    if (name === 'out') count++;
    else given.set(name, [...(given.get(name) ?? []), { value, outputsBefore: count }]);
  }
  const options = Array.from({ length: count }, (): Record<string, unknown> => ({}));
  for (const [name, uses] of given) {
    const last = uses[uses.length - 1].value;
    if (count < 2 || uses.every(({ value }) => isDeepStrictEqual(value, last))) {
      for (const each of options) each[name] = last;
      continue;
    }
    const shift = uses[0].outputsBefore === 0 ? 0 : 1;
    for (const { value, outputsBefore } of uses) {
      const own = options.at(outputsBefore - shift);
      if (!own || name in own) {
        throw new InputError(
          `--${name} has several values, and it is not clear which file each is for. ` +
            `Write each after its own --out: --out one --${name} … --out another --${name} …`,
        );
      }
      own[name] = value;
    }
  }
  return options;
}
