import { randomUUID } from 'node:crypto';
import { access, constants, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { InputError, messageOf } from '../core/errors.ts';
import { requireFileSize } from '../io/file-kind.ts';
import { readContents, type Contents } from '../io/import/contents.ts';
import { presetNamed, presets } from '../io/presets.ts';
import { FIELD_ALONE } from '../io/problem-file.ts';
import type { Problem } from '../methods/registry.ts';
import { DiskError, warn } from './faults.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist. Check the path.',
  ENOTDIR: 'a part of its path is not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EEXIST: 'a file has that name. Choose another.',
  ENAMETOOLONG: 'its name is too long. Shorten it.',
};

/** These are no mistakes in the command. */
const DISK_CAUSES: Record<string, string> = {
  EACCES: 'permission is denied. Change its permissions or choose another.',
  EPERM: 'that is not permitted. Close any program that has it open, or choose another place.',
  EBUSY: 'another program has it open. Close it there.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Make room, or choose another place.',
  EDQUOT: 'your quota on the disk is used up. Make room, or choose another place.',
  EFBIG: 'it is larger than files may be here. Choose another place.',
  EIO: 'the disk has failed. Choose another place.',
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

function causeOf(error: unknown): string {
  return { ...CAUSES, ...DISK_CAUSES }[codeOf(error)] ?? messageOf(error);
}

/** `attempt` is the start of a sentence, such as "Cannot write a.png". */
export function writeFault(attempt: string, error: unknown): Error {
  const Fault = codeOf(error) in DISK_CAUSES ? DiskError : InputError;
  return new Fault(`${attempt}: ${causeOf(error)}`);
}

export async function readInput(path: string): Promise<Contents> {
  try {
    const entry = await stat(path);
    requireFileSize(entry.size);
    if (entry.isCharacterDevice()) throw new InputError('it is a device. Name a file.');
    return readContents(await readFile(path));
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
  if (problem) warn(rest.note);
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

/** Windows lets nobody replace a file that a program such as Excel has open. */
const isLocked = (error: unknown): boolean => ['EPERM', 'EBUSY'].includes(codeOf(error));

/** Throws now, before a long run, if the file could not be written. */
export async function requireWritable(path: string): Promise<void> {
  const target = await resolved(path);
  const draft = draftBeside(target);
  try {
    await (await open(draft, 'wx')).close();
    await rm(draft);
  } catch (error) {
    throw writeFault(`Cannot write into the folder ${dirname(path)}`, error);
  }
  try {
    if (!(await stat(target)).isFile()) throw new Error(CAUSES.EISDIR);
    await access(target, constants.W_OK);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' && !isLocked(error))
      throw writeFault(`Cannot write ${path}`, error);
  }
}

/** Moves a finished draft beside a file that is locked, under a name that nothing has yet. */
async function moveBeside(draft: string, path: string): Promise<string> {
  const ending = extname(path);
  for (let copy = 1; ; copy++) {
    const beside = `${path.slice(0, -ending.length)}.new${copy > 1 ? copy : ''}${ending}`;
    if (await stat(beside).catch(() => undefined)) continue;
    await rename(draft, beside);
    warn(`${path} is locked, perhaps by another program. It is saved as ${beside}.`);
    return beside;
  }
}

/**
 * Whole or not at all: an earlier file of the same name survives a failure or a kill. Gives the path
 * under which it was saved.
 */
export async function writeOutput(path: string, contents: Uint8Array | string): Promise<string> {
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
    return await rename(draft, target).then(
      () => path,
      (error) => {
        if (isLocked(error)) return moveBeside(draft, path);
        throw error;
      },
    );
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw writeFault(`Cannot write ${path}`, error);
  }
}
