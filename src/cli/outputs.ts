import { extname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError, messageOf } from '../core/errors.ts';
import { encode } from '../io/export/encode.ts';
import { FORMATS, type Format } from '../io/export/formats.ts';
import { checkOptions, OPTION_FORMATS, type EncodeOptions } from '../io/export/options.ts';
import type { Result } from '../io/result-file.ts';
import type { Problem } from '../methods/registry.ts';
import { warn } from './faults.ts';
import { requireWritable, resolved, writeOutput } from './files.ts';
import { optionsOfOutputs, type Flag } from './output-flags.ts';

export interface OutputFlags {
  out?: string[];
  /** Each `--out` and each option of the outputs, as they were typed. */
  inOrder: Flag[];
}

export interface Output {
  path: string;
  format: Format;
  options: EncodeOptions;
}

const endings = (formats: readonly Format[]): string =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    formats.map((format) => `.${format}`),
  );

function formatOf(path: string): Format {
  const ending = extname(path).toLowerCase();
  const format = FORMATS.find((known) => ending === `.${known}`);
  if (format) return format;
  const choices = ending === '.vtk' ? (['vti', 'vtu'] as const) : FORMATS;
  throw new InputError(`Cannot tell the format of ${path}. End its name in ${endings(choices)}.`);
}

const actsOn = (name: string, format: Format): boolean =>
  OPTION_FORMATS[name as keyof EncodeOptions].includes(format);

/** Two files of one format are meant to differ, and two that differ need two names. */
function checkPair(one: Output, other: Output): void {
  if (one.format !== other.format) return;
  const [first, second] = [one, other].map(({ format, options }) =>
    Object.fromEntries(Object.entries(options).filter(([name]) => actsOn(name, format))),
  );
  const [name] = Object.keys(first);
  const sameFile = resolve(one.path) === resolve(other.path);
  if (!isDeepStrictEqual(first, second)) {
    if (sameFile) throw new InputError(`--out ${one.path} is given twice. Name another file.`);
  } else if (name && !sameFile) {
    warn(`--${name} holds for every --out, so ${one.path} and ${other.path} will be the same.`);
  }
}

/** Finds every mistake in the outputs before the work begins. `inputs` are files that must survive. */
export async function planOutputs(
  problem: Problem,
  flags: OutputFlags,
  inputs: string[],
): Promise<Output[]> {
  const options = optionsOfOutputs(flags.inOrder);
  const outputs: Output[] = (flags.out ?? []).map((path, k) => ({
    path,
    format: formatOf(path),
    options: options[k],
  }));
  for (const [name, value] of flags.inOrder.filter(([each]) => each !== 'out')) {
    const formats = OPTION_FORMATS[name as keyof EncodeOptions];
    // With one output, a later value takes the place of an earlier one.
    const owners = outputs.filter(
      (_, k) => outputs.length === 1 || isDeepStrictEqual(options[k][name], value),
    );
    if (owners.some(({ format }) => formats.includes(format))) continue;
    throw new InputError(
      `--${name} has nothing to act on. Add an --out that ends in ${endings(formats)}.`,
    );
  }
  const precious = await Promise.all(inputs.map(resolved));
  for (const [k, output] of outputs.entries()) {
    const { path, format } = output;
    checkOptions(problem, format, output.options);
    for (const earlier of outputs.slice(0, k)) checkPair(earlier, output);
    await requireWritable(path);
    if (precious.includes(await resolved(path)))
      throw new InputError(`Writing ${path} would destroy an input. Choose another name.`);
  }
  return outputs;
}

/** One that fails does not hold back the others. */
export async function writeOutputs(
  result: Result,
  outputs: Output[],
  frames?: EncodeOptions['frames'],
): Promise<void> {
  // The result goes first: all the others can be made from it again.
  const rank = ({ format }: Output): number => Number(format !== 'json');
  for (const { path, format, options } of outputs.toSorted((a, b) => rank(a) - rank(b))) {
    try {
      const saved = await writeOutput(path, await encode(result, format, { ...options, frames }));
      console.error(`Wrote ${saved}`);
    } catch (error) {
      console.error(`${path} was not written. ${messageOf(error)}`);
      process.exitCode = 1;
    }
  }
}
