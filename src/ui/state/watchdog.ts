/**
 * Notices a worker that has died without a word, as one that runs out of memory may. It counts
 * ticks and not time, so that a computer waking from sleep raises no false alarm.
 */
export class Watchdog {
  private timer?: number;
  private ticks = 0;

  constructor(
    private readonly ping: () => Promise<unknown>,
    private readonly patienceInSeconds: () => number,
    private readonly alarm: () => void,
  ) {}

  /** Call it whenever an answer is due. */
  check(): void {
    if (this.timer !== undefined) return;
    this.ticks = 0;
    this.timer = window.setInterval(
      () => ++this.ticks > this.patienceInSeconds() && this.alarm(),
      1000,
    );
    void this.ping().then(() => this.rest());
  }

  /** For any other sign of life. */
  reassure(): void {
    this.ticks = 0;
  }

  rest(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }
}
