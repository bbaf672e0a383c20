import { wrap, type Remote } from 'comlink';
import type { Service } from '../../../workers/engine.ts';
import EngineWorker from '../../../workers/engine.ts?worker&inline';
import { messageOf } from '../../core/errors.ts';
import { GPU_SCRIPT, loadScript } from './site-scripts.ts';

export interface WorkerHandle<Api = Service> {
  service: Remote<Api>;
  /** Ends it at once, whatever it is doing. Calls that are under way never return. */
  terminate(): void;
  terminated: Promise<undefined>;
  /** Rejects if it throws outside any call, or cannot start. */
  crashed: Promise<never>;
}

export function wrapWorker<Api>(worker: Worker): WorkerHandle<Api> {
  let announce: (nothing: undefined) => void;
  const terminated = new Promise<undefined>((resolve) => (announce = resolve));
  const crashed = new Promise<never>((_, reject) =>
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(new Error('The computation stopped unexpectedly. Try again.'));
    }),
  );
  crashed.catch(() => undefined);
  function terminate(): void {
    worker.terminate();
    announce(undefined);
  }
  return { service: wrap<Api>(worker), terminate, terminated, crashed };
}

export function startWorker(): WorkerHandle {
  return wrapWorker(new EngineWorker());
}

/** Gives a worker the GPU back end, whose script is loaded only now. */
export async function equipWithGpu(service: Remote<Service>): Promise<void> {
  await service.equip(
    await loadScript(GPU_SCRIPT).then(
      (text) => ({ text }),
      (error) => ({ fault: messageOf(error) }),
    ),
  );
}

/** One job, after which the worker is terminated. */
export async function oneJob<Api, Value>(
  { service, terminate, crashed }: WorkerHandle<Api>,
  job: (service: Remote<Api>) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  signal?.addEventListener('abort', terminate);
  try {
    return await Promise.race([job(service), crashed]);
  } finally {
    terminate();
  }
}

/** One job on a worker of its own, so that the live run goes on. */
export function onSpareWorker<Value>(
  job: (service: Remote<Service>) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  return oneJob(startWorker(), job, signal);
}

/**
 * Wraps a slow job so that one call runs at a time. Of those made meanwhile only the newest is
 * kept, so that nothing queues up behind the solver.
 */
export function newestOnly<Input>(job: (input: Input) => Promise<void>): (input: Input) => void {
  let waiting: [Input] | undefined;
  let busy = false;
  async function drain(): Promise<void> {
    busy = true;
    try {
      while (waiting) {
        const [input] = waiting;
        waiting = undefined;
        await job(input);
      }
    } finally {
      busy = false;
    }
  }
  return (input) => {
    waiting = [input];
    if (!busy) void drain();
  };
}
