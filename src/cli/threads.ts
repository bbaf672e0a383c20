// Node's threads for the kernels. No number depends on how many there are.
import { availableParallelism } from 'node:os';
import { isMainThread, Worker } from 'node:worker_threads';
import { forSharedMemory } from 'virtual:kernels';
import type { SharedState } from '../linalg/thread-pool.ts';
import { compileKernels } from '../linalg/kernels.ts';
import { Workspace } from '../linalg/workspace.ts';

const WORKER = './kernel-worker.js';

/** Each run that is under way has its own. Past so many, a script's further runs go without. */
const MOST_WORKERS = 9;
let workerCount = 0;

function start(shared: SharedState): () => void {
  if (workerCount >= MOST_WORKERS) return () => undefined;
  try {
    const worker = new Worker(new URL(WORKER, import.meta.url), {
      workerData: shared,
      execArgv: [],
    });
    workerCount++;
    worker.once('exit', () => workerCount--);
    // The run does the work of a worker that cannot start.
    worker.on('error', () => undefined).unref();
    return () => void worker.terminate();
  } catch {
    return () => undefined;
  }
}

/** `TOPOPLAY_THREADS` stands in for the number of cores. A worker thread is taken to have only its own. */
export function useThreads(available = isMainThread ? availableParallelism() : 1): void {
  const cores = Number(process.env.TOPOPLAY_THREADS) || available;
  if (cores < 2) return;
  Workspace.threads = { count: cores < 4 ? 2 : 4, module: compileKernels(forSharedMemory), start };
}
