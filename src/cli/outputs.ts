import { extname } from 'node:path';
import { InputError, messageOf } from '../core/errors.ts';
import { encode } from '../io/export/encode.ts';
import {
  checkOptions,
  FORMATS,
  OPTION_FORMATS,
  type EncodeOptions,
  type Format,
} from '../io/export/options.ts';
import type { Result } from '../io/result-file.ts';
import type { Problem } from '../methods/registry.ts';
import { requireWritable, resolved, writeOutput } from './files.ts';

export interface OutputFlags extends Omit<EncodeOptions, 'frames'> {
  out?: string[];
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

/** Finds every mistake in the outputs before the work begins. `inputs` are files that must survive. */
export async function planOutputs(
  problem: Problem,
  flags: OutputFlags,
  inputs: string[],
): Promise<Output[]> {
  const given = Object.entries(flags).filter(([name]) => name in OPTION_FORMATS);
  const options: EncodeOptions = Object.fromEntries(given);
  const outputs = (flags.out ?? []).map((path) => ({ path, format: formatOf(path), options }));
  for (const [name] of given) {
    const formats = OPTION_FORMATS[name as keyof EncodeOptions];
    if (outputs.some(({ format }) => formats.includes(format))) continue;
    throw new InputError(
      `--${name} has nothing to act on. Add an --out that ends in ${endings(formats)}.`,
    );
  }
  const precious = await Promise.all(inputs.map(resolved));
  for (const { path, format } of outputs) {
    checkOptions(problem, format, options);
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
      await writeOutput(path, await encode(result, format, { ...options, frames }));
      console.error(`Wrote ${path}`);
    } catch (error) {
      console.error(`${path} was not written. ${messageOf(error)}`);
      process.exitCode = 1;
    }
  }
}
