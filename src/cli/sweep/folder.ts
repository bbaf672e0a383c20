// The files of a sweep. They are its only state, so any number of shards and restarts can share them.
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { parseResult, type Result } from '../../io/result-file.ts';
import { codeOf, DRAFT, requireWritable, writeFault, writeOutput } from '../files.ts';
import type { Case } from './cases.ts';

/** What came of a case: a result, or why there is none. */
export interface Outcome {
  result?: Result;
  fault?: string;
}

/** A draft this old was left by a kill, and is no other shard's. */
const ABANDONED_MILLISECONDS = 600_000;

/** Node's own recursive `mkdir` reports a read-only or full disk as a path that does not exist. */
async function makeFolder(folder: string): Promise<void> {
  if ((await stat(folder).catch(() => undefined))?.isDirectory()) return;
  if (dirname(folder) !== folder) await makeFolder(dirname(folder));
  await mkdir(folder).catch(async (error) => {
    // Another shard may just have made it.
    if (codeOf(error) !== 'EEXIST' || !(await stat(folder)).isDirectory()) throw error;
  });
}

export async function prepareFolder(folder: string): Promise<void> {
  await makeFolder(folder).catch((error) => {
    // Its parent is there, so the file system has no place for files.
    const cause: unknown = codeOf(error) === 'ENOENT' ? { code: 'EROFS' } : error;
    throw writeFault(`Cannot make the folder ${folder}`, cause);
  });
  await requireWritable(join(folder, 'summary.csv'));
  for (const name of (await readdir(folder)).filter((each) => DRAFT.test(each))) {
    const entry = await stat(join(folder, name)).catch(() => undefined);
    if (entry && Date.now() - entry.mtimeMs > ABANDONED_MILLISECONDS)
      await rm(join(folder, name), { force: true });
  }
}

export async function saveOutcome(
  folder: string,
  { name }: Case,
  { result, fault }: Outcome,
): Promise<void> {
  const faultFile = join(folder, `${name}.error.txt`);
  if (!result) return void (await writeOutput(faultFile, `${fault}\n`));
  await writeOutput(join(folder, `${name}.json`), `${JSON.stringify(result)}\n`);
  await rm(faultFile, { force: true });
}

/** Empty for a case that has not been run, or whose result is damaged. */
export async function readOutcome(folder: string, { name }: Case): Promise<Outcome> {
  const read = (ending: string): Promise<string> => readFile(join(folder, name + ending), 'utf8');
  try {
    return { result: parseResult(JSON.parse(await read('.json'))) };
  } catch {
    return read('.error.txt').then(
      (fault) => ({ fault: fault.trim() }),
      () => ({}),
    );
  }
}

export function succeeded({ result }: Outcome): boolean {
  return result?.status === 'converged' || result?.status === 'max-iterations';
}

/** The results in the folder that are of none of these cases. */
export async function countStrangers(folder: string, cases: Case[]): Promise<number> {
  const own = new Set(cases.map(({ name }) => `${name}.json`));
  return (await readdir(folder)).filter(
    (name) => /_[\da-f]{10}\.json$/.test(name) && !own.has(name),
  ).length;
}
