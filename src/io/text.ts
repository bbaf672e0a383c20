import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { InputError } from '../core/errors.ts';

/** Text as editors save it: UTF-8, UTF-16 with or without a mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** JSON, with comments and trailing commas allowed. */
export function parseJson(marked: string): unknown {
  const text = marked.replace(/^\uFEFF/, '');
  try {
    return JSON.parse(text);
  } catch {
    // The lenient parser is slower, but says where the fault is.
  }
  if (!/^\s*[{/]/.test(text)) {
    const cause = text.trim() === '' ? 'The file is empty.' : 'This is not a topoplay file.';
    throw new InputError(`${cause} A problem or a result is JSON text that begins with "{".`);
  }
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true });
  } catch {
    throw new InputError('The JSON is nested too deeply. Check that its brackets are closed.');
  }
  if (errors.length === 0) return value;

  const { offset, error } = errors[0];
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  const fault = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new InputError(
    `The JSON breaks at line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ` +
      `${fault}. Check the quotes, commas and brackets there.`,
  );
}
