import { InputError } from '../core/errors.ts';
import { storedFieldsOf } from '../io/result-file.ts';
import { readInput } from './files.ts';
import { planOutputs, writeOutputs, type OutputFlags } from './outputs.ts';

export async function exportResult(path: string, flags: OutputFlags): Promise<void> {
  const { result, note } = await readInput(path);
  if (note) console.error(`Warning: ${note}`);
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
  if (
    outputs.some(
      ({ format, options }) => format !== 'json' && !(format === 'csv' && options.history),
    )
  )
    storedFieldsOf(result);
  await writeOutputs(result, outputs);
}
