// What a schema found wrong, in words that name the cause and the mend.
import { z } from 'zod';
import { InputError, type Path } from '../core/errors.ts';
import { nearest, suggest } from '../core/suggest.ts';
import { readNumber } from './number-text.ts';

const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'a text in quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'an object in { }',
};

const EXAMPLES: Record<string, string> = {
  domain: '{ "cells": [60, 20] }',
  cells: '[60, 20]',
  at: '{ "point": [0, 20] }',
  force: '[0, -1]',
  fix: '["x", "y"]',
};

function show(value: unknown): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : 'not finite';
  if (typeof value === 'object' && value !== null)
    return Array.isArray(value) ? 'a list' : 'an object';
  const text = typeof value === 'string' ? `"${value}"` : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function describeLimit(
  issue: z.core.$ZodRawIssue<z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall>,
): string {
  const { input, inclusive } = issue;
  const big = issue.code === 'too_big';
  const limit = Number(big ? issue.maximum : issue.minimum);
  const bound = big ? 'at most' : 'at least';
  if (typeof input === 'string') return `is too long. Shorten it to ${limit} characters.`;
  if (Array.isArray(input)) {
    const wanted = issue.inst instanceof z.ZodTuple ? 'exactly' : bound;
    return `has ${input.length} ${input.length === 1 ? 'entry' : 'entries'}. Give it ${wanted} ${limit}.`;
  }
  const mend = `Make it ${inclusive ? bound : big ? 'less than' : 'more than'} ${limit}.`;
  const percentage = big && limit <= 1 && Number(input) >= 2 && Number(input) <= 100 * limit;
  const hint = percentage ? ` For ${show(input)} %, write ${Number(input) / 100}.` : '';
  return `is ${show(input)}, which is too ${big ? 'large' : 'small'}. ${mend}${hint}`;
}

/** The rest of a sentence that begins with the value's path. */
function describe(issue: z.core.$ZodRawIssue): string | undefined {
  const example = EXAMPLES[String(issue.path?.at(-1))];
  const such = example ? `, such as ${example}` : '';
  switch (issue.code) {
    case 'invalid_type': {
      const meant = typeof issue.input === 'string' ? readNumber(issue.input) : NaN;
      if (issue.expected === 'number' && !Number.isNaN(meant))
        return `is the text ${show(issue.input)}. Write the number ${meant}, with no quotes.`;
      const wanted = `${TYPE_NAMES[issue.expected] ?? issue.expected}${such}`;
      return `is ${issue.input === undefined ? 'missing' : show(issue.input)}. Give it ${wanted}.`;
    }
    case 'too_big':
    case 'too_small':
      return describeLimit(issue);
    case 'not_multiple_of':
      return `is ${show(issue.input)}. Make it a multiple of ${issue.divisor}.`;
    case 'invalid_value': {
      const choices = issue.values.map(show).join(' or ');
      return `is ${issue.input === undefined ? 'missing' : show(issue.input)}. Make it ${choices}.`;
    }
    case 'unrecognized_keys': {
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      const unknown = issue.keys.slice(0, 3);
      // Keys that are near to none share one list of choices.
      const strange = unknown.filter((key) => !nearest(key, known));
      const groups = unknown.filter((key) => !strange.includes(key)).map((key) => [key]);
      return [...groups, ...(strange.length > 0 ? [strange] : [])]
        .map((keys) => {
          const noun = keys.length > 1 ? 'the unknown keys' : 'an unknown key';
          return `has ${noun} ${keys.map(show).join(', ')}. ${suggest(keys[0], known)}`;
        })
        .join(' It ');
    }
    default:
      return undefined;
  }
}

/** The value with its defaults, or an `InputError` with a line for each of its first few faults. */
export function validate<Value>(schema: z.ZodType<Value>, input: unknown, name: string): Value {
  const parsed = schema.safeParse(input, { error: describe });
  if (parsed.success) return parsed.data;

  // A newer file may hold anything, and a misspelt key explains the missing one: those go first.
  const newer = parsed.error.issues.filter(({ path }) => path[0] === 'version');
  const rank = ({ code }: z.core.$ZodIssue): number => (code === 'unrecognized_keys' ? 0 : 1);
  const issues =
    newer.length > 0 ? newer : parsed.error.issues.toSorted((a, b) => rank(a) - rank(b));
  // A value of the wrong type has no other faults worth telling.
  const mistyped = (path: PropertyKey[], before: z.core.$ZodIssue[]): boolean =>
    before.some((issue) => issue.code === 'invalid_type' && issue.path.join() === path.join());
  const lines = issues
    .filter(({ path }, k) => !mistyped(path, issues.slice(0, k)))
    .slice(0, 5)
    .map(({ path, message }) => `${path.join('.') || name} ${message}`);
  throw new InputError(lines.join('\n'), issues[0].path as Path);
}
