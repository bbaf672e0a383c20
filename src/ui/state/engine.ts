import type { Problem } from '../../methods/registry.ts';
import type { Snapshot } from '../../run/live-run.ts';
import { Signal } from './signal.ts';
import { hireWorker, newestOnly } from './workers.ts';

const nextPaint = (): Promise<number> => new Promise(requestAnimationFrame);

/** The page's side of the run in the worker. Nothing here waits for the solver. */
export class Engine {
  readonly live = hireWorker().service.live;
  /** Unset from the start of a fresh run until its first frame. */
  readonly snapshot = new Signal<Snapshot | undefined>(undefined);
  readonly paused = new Signal(false);
  /** That of the newest problem. A snapshot with a lower one has not seen it yet. */
  readonly revision = new Signal(0);
  private freshRevision = 0;
  private sentRevision = 0;

  private readonly send = newestOnly((problem: Problem) => {
    const fresh = this.sentRevision < this.freshRevision;
    this.sentRevision = this.revision.value;
    return this.live.load(problem, this.sentRevision, fresh);
  });

  constructor() {
    this.paused.watch(() => this.sendPause());
    document.addEventListener('visibilitychange', () => this.sendPause());
    void this.follow();
  }

  /** Starts afresh, or else steers the current design towards the problem. */
  load(problem: Problem, fresh: boolean): void {
    this.revision.set(this.revision.value + 1);
    if (fresh) {
      this.freshRevision = this.revision.value;
      this.snapshot.set(undefined);
      this.paused.set(false);
    }
    this.send(problem);
  }

  step(): void {
    this.paused.set(true);
    void this.live.step();
  }

  /** Without a GPU, drawing competes with the solver for the processor, so it is done less often. */
  drawSparingly(): void {
    void this.live.setCalmInterval(250);
  }

  private sendPause(): void {
    void this.live.setPaused(this.paused.value || document.hidden);
  }

  private async follow(): Promise<void> {
    for (;;) {
      const snapshot = await this.live.next();
      if (snapshot.revision >= this.freshRevision) this.snapshot.set(snapshot);
      await nextPaint();
    }
  }
}
