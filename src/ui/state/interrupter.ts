import { LONG_SECONDS } from '../../run/live-messages.ts';

const TICK_MILLISECONDS = 100;

/** The newest edit must have waited so many ticks. A drag that goes on thus still gets frames. */
const LEAST_TICKS = 3;

/**
 * A worker reads no message in the middle of an iteration. This notices an edit that waits behind a long
 * one, so that the worker can be replaced. Ticks do not pass while the page itself is busy.
 */
export class Interrupter {
  private timer?: ReturnType<typeof setInterval>;
  private lastHeard = performance.now();

  constructor(
    private readonly isIterating: () => boolean,
    private readonly interrupt: () => void,
  ) {}

  get isStuck(): boolean {
    return performance.now() - this.lastHeard > 1000 * LONG_SECONDS && this.isIterating();
  }

  /** Call it whenever the worker is seen to be between two iterations. */
  hear(): void {
    this.lastHeard = performance.now();
  }

  /** Call it with each edit, and `cancel` once the worker has taken the newest. */
  arm(): void {
    this.cancel();
    let ticks = 0;
    this.timer = setInterval(() => {
      if (++ticks < LEAST_TICKS || !this.isStuck) return;
      this.cancel();
      this.interrupt();
    }, TICK_MILLISECONDS);
  }

  cancel(): void {
    clearInterval(this.timer);
  }
}
