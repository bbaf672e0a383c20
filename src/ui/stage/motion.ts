import { Signal } from '../state/signal.ts';

const PERIOD_MILLISECONDS = 1800;

/** The motion then comes to rest, so that a finished run uses no processor time. */
const CYCLES = 4;

/** The load coming off and going on again, for deformed views. Each cycle takes the next load case. */
export class Motion {
  readonly pose = new Signal({ swing: 1, cycle: 0 });
  readonly playing = new Signal(false);
  /** While it is held, as under a pointer that is about to grab something, the time stands still. */
  held = false;
  private phase = 0;
  private end = 0;

  constructor(private readonly frameMilliseconds: number) {}

  /** For something new to see. People who ask for less motion get it only from `play`. */
  nudge(): void {
    if (!matchMedia('(prefers-reduced-motion: reduce)').matches) this.play();
  }

  play(): void {
    this.end = Math.floor(this.phase) + CYCLES;
    if (this.playing.value) return;
    this.playing.set(true);
    let last = performance.now();
    const tick = (): void => {
      const now = performance.now();
      if (now - last >= this.frameMilliseconds) {
        this.advance(Math.min(now - last, 200) / PERIOD_MILLISECONDS);
        last = now;
      }
      if (this.phase < this.end) requestAnimationFrame(tick);
      else this.playing.set(false);
    };
    requestAnimationFrame(tick);
  }

  stop(): void {
    this.end = this.phase = Math.round(this.phase);
    this.advance(0);
  }

  private advance(cycles: number): void {
    if (this.held && cycles > 0) return;
    this.phase = Math.min(this.end, this.phase + cycles);
    this.pose.set({
      swing: (1 + Math.cos(2 * Math.PI * this.phase)) / 2,
      cycle: Math.round(this.phase),
    });
  }
}
