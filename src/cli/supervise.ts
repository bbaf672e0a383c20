// `topoplay run` works on a thread of its own. An iteration can take minutes, and this thread stays
// free meanwhile to show progress and to answer Ctrl-C.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { interruptSignal } from './interrupt.ts';
import type { OutputFlags } from './outputs.ts';
import { progressReporter, type News } from './progress.ts';

export interface RunFlags extends OutputFlags {
  set?: string[];
  start?: string;
  shape?: string;
  json?: boolean;
}

export interface Order {
  source: string;
  flags: RunFlags;
  cores: number;
  /** Shared memory, since a busy thread reads no messages. 1 asks it to stop. */
  stop: Int32Array;
}

export type Report = News | { kind: 'stdout' | 'stderr'; text: string };

/** This file runs from dist/lib/, beside the built thread. */
const THREAD = new URL(/* @vite-ignore */ './run-worker.js', import.meta.url);

export async function supervise(source: string, flags: RunFlags): Promise<void> {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const order: Order = { source, flags, cores: availableParallelism(), stop };
  const progress = progressReporter();
  const thread = new Worker(THREAD, { workerData: order });
  thread.on('message', (report: Report) => {
    if ('text' in report) return void process[report.kind].write(report.text);
    if (report.kind === 'started')
      interruptSignal().addEventListener('abort', () => Atomics.store(stop, 0, 1));
    progress(report);
  });
  const [code] = (await once(thread, 'exit').finally(() => progress({ kind: 'ended' }))) as [
    number,
  ];
  if (code !== 0) process.exitCode = code;
}
