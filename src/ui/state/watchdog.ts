/**
 * Notices a worker that has died without a word, as one that runs out of memory may. It counts
 * ticks and not time, so that a computer waking from sleep raises no false alarm.
 */
export class Watchdog {
  private timer?: number;

  constructor(
    private readonly ping: () => Promise<unknown>,
    private readonly patienceInSeconds: () => number,
    private readonly alarm: () => void,
  ) {}

  /** Call it whenever an answer is due. */
  check(): void {
    if (this.timer !== undefined) return;
    let ticks = 0;
    this.timer = window.setInterval(() => ++ticks > this.patienceInSeconds() && this.alarm(), 1000);
    void this.ping().then(() => this.rest());
  }

  rest(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }
}
