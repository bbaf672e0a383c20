// Calls of a kernel that do not depend on one another, shared out among threads. The calling thread takes
// its share too, and waits only for calls that a worker has begun. So a worker that is late or absent costs nothing.
import { KERNEL_NAMES, kernelsOn, type KernelName, type Kernels } from './kernels.ts';

/** What a worker needs. All of it can be sent to another thread. */
export interface SharedState {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  counters: Int32Array;
  /** For each call, a row of its inputs. */
  inputs: Float64Array;
}

/** What a platform with shared memory offers. */
export interface Threads {
  /** With the calling one: 2 or 4. */
  count: number;
  /** The kernels, built for shared memory. */
  module: WebAssembly.Module;
  /** Starts a thread that calls `serve`, and returns how to end it. */
  start(shared: SharedState): () => void;
}

const [UNCLAIMED, UNFINISHED, KERNEL, REFUSED, CRASHED] = [0, 1, 2, 3, 4];
const MOST_CALLS = 16;
const ROW = 20;

/** Waking a sleeping thread takes longer than many a call, so it first polls this many times. */
const SPINS = 20_000;

function awaitChange(counters: Int32Array, counter: number, value: number): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(counters, counter) !== value) return;
  Atomics.wait(counters, counter, value);
}

/** Takes calls until none is left. */
function work(kernels: Kernels, { counters, inputs }: SharedState): void {
  for (let left; (left = Atomics.load(counters, UNCLAIMED)) > 0;) {
    if (Atomics.compareExchange(counters, UNCLAIMED, left, left - 1) !== left) continue;
    try {
      const kernel = kernels[KERNEL_NAMES[counters[KERNEL]]];
      if (kernel(...inputs.subarray(ROW * (left - 1), ROW * left)) === 0) counters[REFUSED] = 1;
    } catch {
      counters[CRASHED] = 1;
    }
    Atomics.sub(counters, UNFINISHED, 1);
    Atomics.notify(counters, UNFINISHED);
  }
}

/** A worker's main loop. */
export function serve(shared: SharedState): never {
  const kernels = kernelsOn(shared.module, shared.memory);
  for (;;) {
    awaitChange(shared.counters, UNCLAIMED, 0);
    work(kernels, shared);
  }
}

/** Workers hold on to their memory, so they end when their pool is collected. */
const finalizer = new FinalizationRegistry<() => void>((end) => end());

/** Makes the calls, and gives false if any of them does. */
export type ThreadPool = (kernel: KernelName, calls: number[][]) => boolean;

export function threadPool(threads: Threads, memory: WebAssembly.Memory, own: Kernels): ThreadPool {
  const counters = new Int32Array(new SharedArrayBuffer(4 * (CRASHED + 1)));
  const inputs = new Float64Array(new SharedArrayBuffer(8 * ROW * MOST_CALLS));
  const shared = { module: threads.module, memory, counters, inputs };
  const pool: ThreadPool = (kernel, calls) => {
    calls.forEach((call, k) => inputs.set(call, ROW * k));
    counters.set([calls.length, KERNEL_NAMES.indexOf(kernel), 0, 0], UNFINISHED);
    Atomics.store(counters, UNCLAIMED, calls.length);
    Atomics.notify(counters, UNCLAIMED);
    work(own, shared);
    for (let left; (left = Atomics.load(counters, UNFINISHED)) > 0;)
      awaitChange(counters, UNFINISHED, left);
    if (counters[CRASHED]) throw new Error(`The kernel ${kernel} crashed.`);
    return !counters[REFUSED];
  };
  for (let k = 1; k < threads.count; k++) finalizer.register(pool, threads.start(shared));
  return pool;
}
