// The thread on which `topoplay run` works. See `supervise.ts`.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { parentPort, workerData } from 'node:worker_threads';
import { reportFault } from './faults.ts';
import { run } from './run.ts';
import type { Order, Report } from './supervise.ts';
import { useThreads } from './threads.ts';

const { source, flags, cores, stop } = workerData as Order;
const tell = (report: Report): void => parentPort?.postMessage(report);

/** A thread's own streams would hold a line back until the iteration has ended. */
function relay(kind: 'stdout' | 'stderr'): Writable {
  return new Writable({
    decodeStrings: false,
    write(text: string, _, done) {
      tell({ kind, text });
      done();
    },
  });
}

globalThis.console = new Console(relay('stdout'), relay('stderr'));
useThreads(cores);

const signal = {
  get aborted(): boolean {
    return Atomics.load(stop, 0) === 1;
  },
};

await run(source, flags, { signal, tell }).catch((error) => {
  process.exitCode = reportFault(error);
});
