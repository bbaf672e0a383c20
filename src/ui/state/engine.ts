import { wrap } from 'comlink';
import EngineWorker from '../../../workers/engine.ts?worker&inline';
import type { Result } from '../../io/result-file.ts';
import type { Problem } from '../../methods/registry.ts';
import type { LiveRun, Snapshot } from '../../run/live-run.ts';
import { Signal } from './signal.ts';

const nextPaint = (): Promise<number> => new Promise(requestAnimationFrame);

/** The page's side of the run in the worker. Nothing here waits for the solver. */
export class Engine {
  readonly snapshot = new Signal<Snapshot | undefined>(undefined);
  readonly paused = new Signal(false);
  /** That of the newest problem sent. A snapshot with a lower one has not seen it yet. */
  readonly revision = new Signal(0);
  private readonly live = wrap<LiveRun>(new EngineWorker());
  private unsent?: { problem: Problem; fresh: boolean };
  private sending = false;

  constructor() {
    this.paused.watch(() => this.sendPause());
    document.addEventListener('visibilitychange', () => this.sendPause());
    void this.follow();
  }

  /** Starts afresh, or else steers the current design towards the problem. */
  load(problem: Problem, fresh: boolean): void {
    this.unsent = { problem, fresh: fresh || (this.unsent?.fresh ?? false) };
    this.revision.set(this.revision.value + 1);
    void this.send();
    if (fresh) this.paused.set(false);
  }

  step(): void {
    this.paused.set(true);
    void this.live.step();
  }

  /** Without a GPU, drawing competes with the solver for the processor, so it is done less often. */
  drawSparingly(): void {
    void this.live.setCalmInterval(250);
  }

  result(): Promise<Result | undefined> {
    return this.live.result();
  }

  private sendPause(): void {
    void this.live.setPaused(this.paused.value || document.hidden);
  }

  /** One problem is in the post at a time, so that edits cannot queue up behind a slow solve. */
  private async send(): Promise<void> {
    if (this.sending) return;
    this.sending = true;
    while (this.unsent) {
      const { problem, fresh } = this.unsent;
      this.unsent = undefined;
      await this.live.load(problem, this.revision.value, fresh);
    }
    this.sending = false;
  }

  private async follow(): Promise<void> {
    for (;;) {
      this.snapshot.set(await this.live.next());
      await nextPaint();
    }
  }
}
