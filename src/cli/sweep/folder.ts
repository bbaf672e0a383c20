// The files of a sweep. They are its only state, so any number of shards and restarts can share them.
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { parseResult, type Result } from '../../io/result-file.ts';
import { causeOf, DRAFT, requireWritable, writeOutput } from '../files.ts';
import type { Case } from './cases.ts';

/** What came of a case: a result, or why there is none. */
export interface Outcome {
  result?: Result;
  fault?: string;
}

/** A draft this old was left by a kill, and is no other shard's. */
const ABANDONED_MILLISECONDS = 600_000;

export async function prepareFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error) => {
    throw new InputError(`Cannot make the folder ${folder}: ${causeOf(error)}`);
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
  if (!result) return writeOutput(faultFile, `${fault}\n`);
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
