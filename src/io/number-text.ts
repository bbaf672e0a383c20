import { InputError } from '../core/errors.ts';

const NUMBER = /^([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)\s*(%?)$/i;

/** `0.4`, `0,4`, `40%` or `2.1e5`; NaN for anything else. A comma is always a decimal one. */
export function readNumber(text: string): number {
  const match = NUMBER.exec(text.trim().replaceAll('−', '-'));
  if (!match) return NaN;
  const value = Number(match[1].replace(',', '.'));
  return match[2] ? Number((value / 100).toPrecision(15)) : value;
}

/** A number as people type it. Throws if it is none, or could be two. */
export function parseNumber(text: string): number {
  const typed = text.trim();
  if (/^[-+−]?[1-9]\d{0,2}(,\d{3})+$/.test(typed)) {
    throw new InputError(
      `"${typed}" could be thousands or a decimal. Leave the comma out, or use a point.`,
    );
  }
  const value = readNumber(typed);
  if (!Number.isNaN(value)) return value;
  throw new InputError(`"${typed}" is not a number. Type one such as 0.4 or 2.1e5.`);
}
