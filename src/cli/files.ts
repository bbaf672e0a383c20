import { access, constants, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { InputError, messageOf } from '../core/errors.ts';
import { FORMATS, type Format } from '../io/encode.ts';
import { presetNamed, presets } from '../io/presets.ts';
import { parseProblem } from '../io/problem-file.ts';
import type { Problem } from '../methods/registry.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist. Check the path.',
  ENOTDIR: 'a part of its path is not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission is denied. Change its permissions or choose another.',
};

function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

export async function readInput(path: string): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}`);
  }
}

/** A preset's name wins over a file of the same name, which `./name` still reaches. */
export async function loadProblem(source: string): Promise<Problem> {
  const isName = /^[\w-]+$/.test(source);
  const isFile = await stat(source).then(
    (entry) => entry.isFile(),
    () => false,
  );
  if (Object.hasOwn(presets, source) || (isName && !isFile)) return presetNamed(source);
  return parseProblem(await readInput(source));
}

/** The format of an output file. Throws now, before a long run, if it could not be written. */
export async function checkOutput(path: string): Promise<Format> {
  const format = FORMATS.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (!format) {
    const endings = FORMATS.map((known) => `.${known}`).join(' or ');
    throw new InputError(`Cannot tell the format of ${path}. End its name in ${endings}.`);
  }
  try {
    await access(`${dirname(path)}/.`, constants.W_OK);
  } catch (error) {
    throw new InputError(`Cannot write into the folder ${dirname(path)}: ${causeOf(error)}`);
  }
  if (
    await stat(path).then(
      (entry) => entry.isDirectory(),
      () => false,
    )
  ) {
    throw new InputError(`Cannot write ${path}: ${CAUSES.EISDIR}`);
  }
  return format;
}

/** Whole or not at all: an earlier file of the same name survives a failure. */
export async function writeOutput(path: string, bytes: Uint8Array): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    await writeFile(draft, bytes);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}`);
  }
}
