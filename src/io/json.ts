import { parse, printParseErrorCode, visit, type ParseError } from 'jsonc-parser';
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';

/** Larger files come from programs, which do not repeat keys. */
const HANDWRITTEN_LENGTH = 200_000;

/** The place after a string or a comment that opens at `start`. */
function skipQuoted(text: string, start: number, opening: string): number {
  const closing = { '"': /["\\]/g, '//': /[\r\n]/g, '/*': /\*\//g }[opening] ?? /$/g;
  closing.lastIndex = start;
  for (let match; (match = closing.exec(text)); closing.lastIndex++) {
    if (match[0] !== '\\') return closing.lastIndex;
  }
  return text.length;
}

function requireShallow(text: string): void {
  const marks = /[[\]{}"]|\/[/*]/g;
  let depth = 0;
  for (let match; (match = marks.exec(text));) {
    const [mark] = match;
    if (mark === ']' || mark === '}') depth = Math.max(0, depth - 1);
    else if (mark !== '[' && mark !== '{')
      marks.lastIndex = skipQuoted(text, marks.lastIndex, mark);
    else if (++depth > LIMITS.nesting) {
      throw new InputError(
        `The JSON is nested too deeply: over ${LIMITS.nesting} levels. Check that its brackets are closed.`,
      );
    }
  }
}

function requireSingleKeys(text: string): void {
  const open: Set<string>[] = [];
  visit(text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, line) {
      const keys = open[open.length - 1];
      if (keys.has(key))
        throw new InputError(`"${key}" is given a second time at line ${line + 1}. Keep only one.`);
      keys.add(key);
    },
  });
}

function describeFault(text: string, { offset, error }: ParseError): string {
  if (text.slice(offset).trim() === '' || !/[}/]|\/\/.*/.test(text.slice(offset)))
    return 'The JSON ends too early. Close its brackets, or copy the file again, all of it.';
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  const fault = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const rest = text.slice(Math.max(0, offset - 2), offset + 12);
  const mend = /['‘’“”]/.test(rest)
    ? 'Use straight double quotes.'
    : /^.\d[,%]|\d,\d|\d%/.test(rest)
      ? 'Write numbers with a point and no per cent sign, such as 0.4.'
      : 'Check the quotes, commas and brackets there.';
  return `The JSON breaks at line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${fault}. ${mend}`;
}

function parseLeniently(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new InputError(describeFault(text, errors[0]));
  return value;
}

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\[\s*["[{]|\[[-+\d\s.e]+,[-+\d\s.,e]*\]\s*$|\/[/*])/.test(text);
}

/**
 * JSON that was copied from a chat or a course page comes in Markdown's fence, perhaps with words around
 * it. Blank lines take their place, so that messages count lines as the file does.
 */
export function withoutFence(text: string): string {
  if (looksLikeJson(text)) return text;
  const fenced = /^[ \t]*(?:`{3,}|~{3,})[ \t]*(?:json[c5]?|js)?\s*?(?=\n\s*\{)/im.exec(text);
  if (!fenced) return text;
  const [inside] = text.slice(fenced.index + fenced[0].length).split(/^[ \t]*(?:```|~~~)/m, 1);
  return text.slice(0, fenced.index).replace(/[^\n]/g, '') + inside;
}

/** JSON, with comments and trailing commas allowed. */
export function parseJson(marked: string): unknown {
  const text = withoutFence(marked.replace(/^\uFEFF+/, ''));
  if (!looksLikeJson(text)) {
    const cause = text.trim() === '' ? 'The file is empty.' : 'This is not a topoplay file.';
    throw new InputError(`${cause} A problem or a result is JSON text that begins with "{".`);
  }
  requireShallow(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The lenient parser is slower, but says where the fault is.
    value = parseLeniently(text);
  }
  if (text.length < HANDWRITTEN_LENGTH) requireSingleKeys(text);
  return value;
}

/** JSON that survives any encoding. */
export function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
