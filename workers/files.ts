// Reads and writes files away from the page, which a large one would freeze.
import { expose } from 'comlink';
import { encode } from '../src/io/export/encode.ts';
import { usualLevelOf } from '../src/io/export/silhouette.ts';
import { readContents } from '../src/io/import/contents.ts';
import type { Result } from '../src/io/result-file.ts';
import { loadEngine, type Problem } from '../src/methods/registry.ts';
import { StoredRun, type Stored } from '../src/run/stored-run.ts';

const service = {
  encode,
  async level(result: Result): Promise<number | undefined> {
    await loadEngine(result.problem.method);
    return usualLevelOf(result);
  },
  read: readContents,
  async evaluate(problem: Problem, stored: Stored): Promise<Result> {
    await loadEngine(problem.method);
    return new StoredRun(problem, stored).result();
  },
};

export type FileService = typeof service;

expose(service);
