import { proxy } from 'comlink';
import type { Order, Snapshot } from '../../run/live-messages.ts';
import { Watchdog } from './watchdog.ts';
import { equipWithGpu, startWorker, newestOnly, type WorkerHandle } from './workers.ts';

export type Live = WorkerHandle['service']['live'];

interface Listener {
  receive(snapshot: Snapshot): void;
  /** The worker has read the order of this revision. */
  taken(revision: number): void;
  /** `started` is false for a worker that never answered at all. */
  crash(started: boolean): void;
  progress(share: number): void;
  patienceInSeconds(): number;
}

const nextPaint = (): Promise<number> => new Promise(requestAnimationFrame);

/** The line to one worker's live run, from its start to its end. */
export class Connection {
  private readonly worker = startWorker();
  private readonly watchdog: Watchdog;
  private started = false;
  private closed = false;
  private pulse?: number;
  private equipped?: Promise<void>;

  /** `compose` is called only once the worker has taken the last order, so that none queue up. */
  readonly send = newestOnly(async (compose: () => Order) => {
    if (this.closed) return;
    const order = compose();
    if (order.problem.backend !== 'cpu')
      await (this.equipped ??= equipWithGpu(this.worker.service));
    await this.ask((live) => live.load(order));
    if (!this.closed) this.listener.taken(order.revision);
  });

  constructor(private readonly listener: Listener) {
    const ping = async (): Promise<void> => {
      await this.worker.service.ping();
      this.started = true;
    };
    this.watchdog = new Watchdog(ping, listener.patienceInSeconds, () => this.crash());
    void this.worker.service.live.watchProgress(
      proxy((share: number) => {
        this.watchdog.reassure();
        if (!this.closed) listener.progress(share);
      }),
    );
    Promise.race([this.follow(), this.worker.crashed]).catch(() => this.crash());
  }

  /** Nothing, if the worker ends before it answers. */
  async ask<Answer>(question: (live: Live) => Promise<Answer>): Promise<Answer | undefined> {
    if (this.closed) return undefined;
    this.watchdog.check();
    return Promise.race([question(this.worker.service.live), this.worker.terminated]);
  }

  close(): void {
    this.closed = true;
    clearInterval(this.pulse);
    this.watchdog.rest();
    this.worker.terminate();
  }

  private crash(): void {
    if (this.closed) return;
    this.close();
    this.listener.crash(this.started);
  }

  private async follow(): Promise<void> {
    while (!this.closed) {
      const snapshot = await this.worker.service.live.next();
      clearInterval(this.pulse);
      if (this.closed) return;
      if (snapshot.iteration > 0) this.watchdog.endStart();
      // While it runs, a second without a snapshot is a reason to ask after it.
      if (snapshot.state === 'running')
        this.pulse = window.setInterval(() => this.watchdog.check(), 1000);
      this.listener.receive(snapshot);
      await nextPaint();
    }
  }
}
