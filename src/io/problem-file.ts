import { z } from 'zod';
import { isRecord, valueAt } from '../core/paths.ts';
import { methodNamed, type Problem } from '../methods/registry.ts';
import { version } from '../model/scene.ts';
import { validate } from './messages.ts';
import { decodeText, parseJson } from './text.ts';

const heading = z.object({ version, method: z.string().default('compliance') });

/** An object from a file's text or bytes; anything else as it is. */
export function readJson(source: unknown): unknown {
  if (source instanceof Uint8Array) return parseJson(decodeText(source));
  return typeof source === 'string' ? parseJson(source) : source;
}

/**
 * Checks a problem and fills in its defaults. It takes an object, or a file's text or bytes; a
 * result stands for its problem. Throws an error that names each fault and its mend.
 */
export function parseProblem(source: unknown): Problem {
  const file = readJson(source);
  validate(heading, file, 'The problem');
  const inner = valueAt(file, ['problem']);
  const written = isRecord(inner) ? inner : file;
  const { method } = validate(heading, written, 'The problem');
  return validate(methodNamed(method).schema, written, 'The problem');
}
