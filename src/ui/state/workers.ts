import { wrap, type Remote } from 'comlink';
import type { Service } from '../../../workers/engine.ts';
import EngineWorker from '../../../workers/engine.ts?worker&inline';

export interface Hand {
  service: Remote<Service>;
  /** Ends it at once, whatever it is doing. Calls that are under way never return. */
  dismiss(): void;
  dismissed: Promise<undefined>;
}

export function hireWorker(): Hand {
  const worker = new EngineWorker();
  let announce: (nothing: undefined) => void;
  const dismissed = new Promise<undefined>((resolve) => (announce = resolve));
  function dismiss(): void {
    worker.terminate();
    announce(undefined);
  }
  return { service: wrap<Service>(worker), dismiss, dismissed };
}

/** One job on a worker of its own, so that the live run goes on. */
export async function onSpareWorker<Value>(
  job: (service: Remote<Service>) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  const { service, dismiss } = hireWorker();
  signal?.addEventListener('abort', dismiss);
  try {
    return await job(service);
  } finally {
    dismiss();
  }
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
