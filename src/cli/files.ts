import { randomUUID } from 'node:crypto';
import { access, constants, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError, messageOf } from '../core/errors.ts';
import { requireFileSize } from '../io/file-kind.ts';
import { readContents, type Contents } from '../io/import/contents.ts';
import { presetNamed, presets } from '../io/presets.ts';
import { FIELD_ALONE } from '../io/problem-file.ts';
import type { Problem } from '../methods/registry.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist. Check the path.',
  ENOTDIR: 'a part of its path is not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EEXIST: 'a file has that name. Choose another.',
  EACCES: 'permission is denied. Change its permissions or choose another.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Make room, or choose another place.',
  ENAMETOOLONG: 'its name is too long. Shorten it.',
};

export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

export async function readInput(path: string): Promise<Contents> {
  try {
    const entry = await stat(path);
    requireFileSize(entry.size);
    if (entry.isCharacterDevice()) throw new InputError('it is a device. Name a file.');
    const contents = readContents(await readFile(path));
    if (contents.note) console.error(`Warning: ${contents.note}`);
    return contents;
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}`);
  }
}

/** A preset's name wins over a file of the same name, which `./name` still reaches. */
export async function loadProblem(source: string): Promise<Contents & { problem: Problem }> {
  const isName = /^[\w-]+$/.test(source);
  const entry = await stat(source).catch(() => undefined);
  if (Object.hasOwn(presets, source) || (isName && !entry?.isFile()))
    return { problem: presetNamed(source) };
  const { problem, ...rest } = await readInput(source);
  if (problem) return { problem, ...rest };
  throw new InputError(
    `Cannot run ${source}: ${FIELD_ALONE} For example: topoplay run mbb --start ${source}`,
  );
}

/** Where a link leads, so that writing replaces the file and not the link. */
export function resolved(path: string): Promise<string> {
  return realpath(path).catch(() => path);
}

export const DRAFT = /^\.topoplay-.*\.part$/;

const draftBeside = (path: string): string => join(dirname(path), `.topoplay-${randomUUID()}.part`);

/** Throws now, before a long run, if the file could not be written. */
export async function requireWritable(path: string): Promise<void> {
  const target = await resolved(path);
  const draft = draftBeside(target);
  try {
    await (await open(draft, 'wx')).close();
    await rm(draft);
  } catch (error) {
    throw new InputError(`Cannot write into the folder ${dirname(path)}: ${causeOf(error)}`);
  }
  try {
    if (!(await stat(target)).isFile()) throw new Error(CAUSES.EISDIR);
    await access(target, constants.W_OK);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
      throw new InputError(`Cannot write ${path}: ${causeOf(error)}`);
  }
}

/** Whole or not at all: an earlier file of the same name survives a failure or a kill. */
export async function writeOutput(path: string, contents: Uint8Array | string): Promise<void> {
  const target = await resolved(path);
  const draft = draftBeside(target);
  try {
    const file = await open(draft, 'wx');
    try {
      const earlier = await stat(target).catch(() => undefined);
      if (earlier) await file.chmod(earlier.mode).catch(() => undefined);
      await file.writeFile(contents);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}`);
  }
}
