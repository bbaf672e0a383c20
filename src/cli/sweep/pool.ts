import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../core/errors.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Case } from './cases.ts';
import type { Outcome } from './folder.ts';

/** This file runs from dist/lib/, beside the built thread. */
const THREAD = new URL(/* @vite-ignore */ './sweep-worker.js', import.meta.url);

/** Runs the cases on so many threads. One that crashes fails its case, and is replaced. */
export async function runCases(
  base: Problem,
  cases: Case[],
  jobs: number,
  signal: AbortSignal,
  finish: (each: Case, outcome: Outcome) => Promise<void>,
): Promise<void> {
  const queue = cases.values();
  const threads = new Set<Worker>();
  signal.addEventListener('abort', () => threads.forEach((thread) => thread.postMessage('stop')));

  async function work(): Promise<void> {
    let thread: Worker | undefined;
    for (const each of queue) {
      if (signal.aborted) break;
      threads.add((thread ??= new Worker(THREAD, { workerData: base })));
      thread.postMessage(each.settings);
      const [outcome] = (await once(thread, 'message').catch((error) => {
        thread = undefined;
        return [{ fault: `Its thread crashed: ${messageOf(error)}` }];
      })) as Outcome[];
      await finish(each, outcome);
    }
  }
  try {
    await Promise.all(Array.from({ length: Math.min(jobs, cases.length) }, work));
  } finally {
    await Promise.all([...threads].map((thread) => thread.terminate()));
  }
}
