import { z } from 'zod';
import { InputError } from '../core/errors.ts';
import { inFull, LIMITS } from '../core/limits.ts';
import { isRecord, valueAt, withValue } from '../core/paths.ts';
import { nearest } from '../core/suggest.ts';
import { methodNamed, type Problem } from '../methods/registry.ts';
import { version } from '../problem/scene.ts';
import { kindOf } from './file-kind.ts';
import { parseJson } from './json.ts';
import { validate } from './messages.ts';
import { chunksOf, PROBLEM_KEYWORD, textIn } from './png-chunks.ts';
import { decodeText } from './text.ts';
import { requireFeatures } from '../density/keys/features.ts';
import { withSuitableDefaults } from '../density/settings.ts';
import { keysOf } from '../problem/controls.ts';

const heading = z.object({ version, method: z.string().default('compliance') });

export const FIELD_ALONE =
  'This holds a field or a model, and no problem. Give it as the start or the shape of one.';

function textOf(bytes: Uint8Array): string {
  const kind = kindOf(bytes);
  if (kind === 'text') return decodeText(bytes).text;
  const stored = kind === 'png' ? textIn(chunksOf(bytes), PROBLEM_KEYWORD) : undefined;
  if (stored === undefined) throw new InputError(FIELD_ALONE);
  return stored;
}

/** JSON of other programs, each with a key that tells it. */
const OTHER_JSON = {
  nbformat: 'a Jupyter notebook',
  asset: 'a glTF model',
  lockfileVersion: 'a lock file of npm',
  dependencies: 'a package.json',
  devDependencies: 'a package.json',
  scripts: 'a package.json',
};

/** Of these a problem has one at least, even with a slip in it. */
const TELLING_KEYS = ['domain', 'method', 'problem', 'loads', 'supports', 'volumeFraction'];

/** Another program's file would otherwise be told each of its keys. */
function requireOurs(file: unknown): void {
  const keys = isRecord(file) ? Object.keys(file).slice(0, 100) : [];
  const [, kind] = Object.entries(OTHER_JSON).find(([key]) => keys.includes(key)) ?? [];
  const tells = (key: string): boolean =>
    kind ? TELLING_KEYS.includes(key) : !!nearest(key, TELLING_KEYS);
  if (keys.length < 2 || keys.some(tells) || typeof valueAt(file, ['version']) === 'number') return;
  throw new InputError(
    kind
      ? `This is ${kind}, and no topoplay file. Open a problem or a result.`
      : 'This JSON is no topoplay file. A problem has "domain", such as { "cells": [60, 20] }.',
  );
}

function requireShortLists(problem: object): void {
  for (const [key, list] of Object.entries(problem)) {
    if (!Array.isArray(list) || list.length <= LIMITS.entries) continue;
    throw new InputError(
      `${key.slice(0, 40)} has over ${inFull(LIMITS.entries)} entries. Gather them in fewer regions, such as a mask.`,
      [key],
    );
  }
}

/**
 * Checks a problem and fills in its defaults. It takes an object, or a file's text or bytes; a
 * result or an exported picture stands for its problem. Throws an error that names each fault and
 * its mend.
 */
export function parseProblem(source: unknown): Problem {
  const text = source instanceof Uint8Array ? textOf(source) : source;
  const file = typeof text === 'string' ? parseJson(text) : text;
  requireOurs(file);
  validate(heading, file, 'The problem');
  const inner = valueAt(file, ['problem']);
  const written = (isRecord(inner) ? inner : file) as object;
  const { method } = validate(heading, written, 'The problem');
  requireShortLists(written);
  // `$schema` is for editors.
  const bare = withValue(written, ['$schema'], undefined);
  const { schema } = methodNamed(method);
  requireFeatures(method, keysOf(schema), bare);
  return withSuitableDefaults(validate(schema, bare, 'The problem'), bare);
}
