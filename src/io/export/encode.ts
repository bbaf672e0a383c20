import { InputError } from '../../core/errors.ts';
import { valueAt } from '../../core/paths.ts';
import { loadEngine } from '../../methods/registry.ts';
import { loadPainters } from '../../picture/painters.ts';
import type { Result } from '../result-file.ts';
import { encodeDxf, encodeSvg } from './drawings.ts';
import type { Format } from './formats.ts';
import { encodeGif } from './gif.ts';
import { checkOptions, parseFormat, type EncodeOptions } from './options.ts';
import { encodePng } from './png.ts';
import { encodeStl } from './stl.ts';
import { encodeCsv, encodeNpy } from './tables.ts';
import { encodeVti, encodeVtu } from './vtk.ts';

const ENCODERS: Record<Format, (result: Result, options: EncodeOptions) => Uint8Array | string> = {
  png: encodePng,
  gif: encodeGif,
  json: (result) => `${JSON.stringify(result)}\n`,
  csv: encodeCsv,
  npy: encodeNpy,
  vti: encodeVti,
  vtu: encodeVtu,
  svg: encodeSvg,
  dxf: encodeDxf,
  stl: encodeStl,
};

/** The bytes of a file that holds a result. */
export async function encode(
  result: Result,
  format: Format,
  options: EncodeOptions = {},
): Promise<Uint8Array> {
  if (!valueAt(result, ['fields']) || !valueAt(result, ['problem', 'method'])) {
    throw new InputError(
      'This is not a result. Give encode what `await optimize(problem)` returns.',
    );
  }
  checkOptions(result.problem, parseFormat(format), options);
  await loadEngine(result.problem.method);
  if (format === 'png' || format === 'gif') await loadPainters(result.problem);
  const contents = ENCODERS[format](result, options);
  return typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
}
