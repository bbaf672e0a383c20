/** A worker must load, compile and take a first step, which on a busy machine has no usual length. */
const STARTING_SECONDS = 120;
/** A worker that has come back from one silence may be silent so many times as long. */
const SILENCE_FACTOR = 4;

/**
 * Notices a worker that has died without a word, as one that runs out of memory may. It counts
 * ticks and not time, so that a computer waking from sleep raises no false alarm.
 */
export class Watchdog {
  private timer?: ReturnType<typeof setInterval>;
  private ticks = 0;
  private longestSilence = 0;
  private starting = true;

  constructor(
    private readonly ping: () => Promise<unknown>,
    private readonly patienceInSeconds: () => number,
    private readonly alarm: () => void,
  ) {}

  /** Call it whenever an answer is due. */
  check(): void {
    if (this.timer !== undefined) return;
    this.timer = setInterval(() => ++this.ticks > this.allowedSilence && this.alarm(), 1000);
    void this.ping().then(() => this.rest());
  }

  /** Call it once the worker has finished an iteration. */
  endStart(): void {
    this.starting = false;
    this.reassure();
  }

  /** For any other sign of life. */
  reassure(): void {
    this.longestSilence = Math.max(this.longestSilence, this.ticks);
    this.ticks = 0;
  }

  rest(): void {
    this.reassure();
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private get allowedSilence(): number {
    return Math.max(
      this.patienceInSeconds(),
      SILENCE_FACTOR * this.longestSilence,
      this.starting ? STARTING_SECONDS : 0,
    );
  }
}
