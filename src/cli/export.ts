import { InputError } from '../core/errors.ts';
import { storedFieldsOf } from '../io/result-file.ts';
import { warn } from './faults.ts';
import { readInput } from './files.ts';
import { planOutputs, writeOutputs, type Output, type OutputFlags } from './outputs.ts';

export async function exportResult(path: string, flags: OutputFlags): Promise<void> {
  const { result, note } = await readInput(path);
  warn(note);
  if (!result) {
    throw new InputError(
      `${path} is not a result. Make one with topoplay run <problem> --out result.json.`,
    );
  }
  const outputs = await planOutputs(result.problem, flags, []);
  if (outputs.some(({ format }) => format === 'gif')) {
    throw new InputError(
      `A GIF comes only from a run, since a result keeps its last design alone. Use topoplay run ${path} --out file.gif.`,
    );
  }
  const holdsFields = ({ format, options }: Output): boolean =>
    format !== 'json' && !(format === 'csv' && options.history);
  if (outputs.some(holdsFields)) storedFieldsOf(result);
  await writeOutputs(result, outputs);
}
