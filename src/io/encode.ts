import { z } from 'zod';
import { InputError } from '../core/errors.ts';
import { valueAt } from '../core/paths.ts';
import { validate } from './messages.ts';
import type { PictureOptions } from './png.ts';
import type { Result } from './result-file.ts';

export const FORMATS = ['png', 'json'] as const;

export type Format = (typeof FORMATS)[number];

export type EncodeOptions = Partial<PictureOptions>;

const optionsSchema = z.strictObject({
  width: z.int().min(16).max(8000).default(1500),
  view: z.enum(['density', 'outline']).default('density'),
  mirror: z.boolean().default(false),
});

export function parseFormat(name: string): Format {
  const format = FORMATS.find((known) => known === name);
  if (format) return format;
  throw new InputError(`There is no format "${name}". Use ${FORMATS.join(' or ')}.`);
}

export function parseEncodeOptions(options: object): PictureOptions {
  return validate(optionsSchema, options, 'The options');
}

/** The bytes of a file that holds a result. */
export async function encode(
  result: Result,
  format: Format,
  options: EncodeOptions = {},
): Promise<Uint8Array> {
  const settings = parseEncodeOptions(options);
  if (!valueAt(result, ['fields'])) {
    throw new InputError(
      'This is not a result. Give encode what `await optimize(problem)` returns.',
    );
  }
  switch (parseFormat(format)) {
    case 'json':
      return new TextEncoder().encode(`${JSON.stringify(result)}\n`);
    case 'png':
      return (await import('./png.ts')).encodePng(result, settings);
  }
}
