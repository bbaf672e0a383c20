import { cellCount } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Snapshot } from '../../run/live-run.ts';
import type { Sample } from '../../run/samples.ts';
import { Signal } from './signal.ts';
import { hireWorker, newestOnly, type Hand } from './workers.ts';

/** Above this many cells an iteration takes so long that a new worker is quicker than waiting for it. */
const HEAVY_CELLS = 100_000;

const nextPaint = (): Promise<number> => new Promise(requestAnimationFrame);

/** The page's side of the run in the worker. Nothing here waits for the solver. */
export class Engine {
  /** Unset from the start of a fresh run until its first frame. */
  readonly snapshot = new Signal<Snapshot | undefined>(undefined);
  readonly paused = new Signal(false);
  /** That of the newest problem. A snapshot with a lower one has not seen it yet. */
  readonly revision = new Signal(0);
  private freshRevision = 0;
  private heavy = false;
  private fields = ['density'];
  private calmInterval = 0;
  private hand = hireWorker();
  private send = this.connect();

  /** Settles when the worker first answers, or after a second if it does not. */
  readonly started = Promise.race([
    this.live.want(this.fields),
    new Promise((resolve) => setTimeout(resolve, 1000)),
  ]);

  constructor() {
    this.paused.watch(() => this.sendSettings());
    document.addEventListener('visibilitychange', () => this.sendSettings());
  }

  get live(): Hand['service']['live'] {
    return this.hand.service.live;
  }

  /** Starts afresh, or else steers the current design towards the problem. */
  load(problem: Problem, fresh: boolean): void {
    this.revision.set(this.revision.value + 1);
    if (fresh) {
      if (this.heavy) this.replaceWorker();
      this.freshRevision = this.revision.value;
      this.snapshot.set(undefined);
      this.paused.set(false);
    }
    this.heavy = cellCount(problem.domain) > HEAVY_CELLS;
    this.send(problem);
  }

  step(): void {
    this.paused.set(true);
    void this.live.step();
  }

  /** The fields that snapshots should carry. */
  want(fields: string[]): void {
    this.fields = fields;
    this.sendSettings();
  }

  /** Without a GPU, drawing competes with the solver for the processor, so it is done less often. */
  drawSparingly(): void {
    this.calmInterval = 250;
    this.sendSettings();
  }

  /** An earlier design, or nothing if its worker is replaced meanwhile. */
  recall(iteration: number): Promise<Sample | undefined> {
    return Promise.race([this.live.recall(iteration), this.hand.dismissed]);
  }

  private sendSettings(): void {
    void this.live.setCalmInterval(this.calmInterval);
    void this.live.want(this.fields);
    void this.live.setPaused(this.paused.value || document.hidden);
  }

  private replaceWorker(): void {
    this.hand.dismiss();
    this.hand = hireWorker();
    this.send = this.connect();
    this.sendSettings();
  }

  /** Begins to follow the worker, and returns the way to send it problems. */
  private connect(): (problem: Problem) => void {
    const { live } = this;
    const follow = async (): Promise<void> => {
      for (;;) {
        const snapshot = await live.next();
        if (snapshot.revision >= this.freshRevision) this.snapshot.set(snapshot);
        await nextPaint();
      }
    };
    void follow();

    let sentRevision = 0;
    return newestOnly((problem: Problem) => {
      const fresh = sentRevision < this.freshRevision;
      sentRevision = this.revision.value;
      return live.load(problem, sentRevision, fresh);
    });
  }
}
