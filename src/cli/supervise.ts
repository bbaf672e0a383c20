// `topoplay run` works on a thread of its own. An iteration can take minutes, and this thread stays
// free meanwhile to show progress and to answer Ctrl-C.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { interruptSignal } from './interrupt.ts';
import { progressReporter } from './progress.ts';
import type { Order, Report, RunFlags } from './run-messages.ts';

/** This file runs from dist/lib/, beside the built thread. */
const THREAD = new URL(/* @vite-ignore */ './run-worker.js', import.meta.url);

export async function supervise(source: string, flags: RunFlags): Promise<void> {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const order: Order = { source, flags, cores: availableParallelism(), stop };
  const progress = progressReporter();
  const thread = new Worker(THREAD, { workerData: order });
  thread.on('message', (report: Report) => {
    switch (report.kind) {
      case 'started':
        interruptSignal().addEventListener('abort', () => Atomics.store(stop, 0, 1));
        return progress.start();
      case 'step':
        return progress.report(report.step);
      case 'share':
        return progress.reportShare(report.share);
      case 'ended':
        return progress.finish();
      default:
        return void process[report.kind].write(report.text);
    }
  });
  const [code] = (await once(thread, 'exit').finally(progress.finish)) as [number];
  if (code !== 0) process.exitCode = code;
}
