import { Signal } from '../state/signal.ts';

const PERIOD_MILLISECONDS = 1800;

/** The motion then comes to rest, so that a finished run uses no processor time. */
const CYCLES = 4;

/** The load coming off and going on again, for deformed views, with the next load case in each cycle. It also moves tracers. */
export class Motion {
  readonly pose = new Signal({ swing: 1, cycle: 0, phase: 0 });
  readonly playing = new Signal(false);
  private held = false;
  private ticking = false;
  private phase = 0;
  private end = 0;

  constructor(private readonly frameMilliseconds: number) {}

  /** For something new to see. People who ask for less motion get it only from `play`. */
  nudge(): void {
    if (!matchMedia('(prefers-reduced-motion: reduce)').matches) this.play();
  }

  play(): void {
    this.end = Math.floor(this.phase) + CYCLES;
    this.playing.set(true);
    this.resume();
  }

  stop(): void {
    if (!this.playing.value) return;
    this.end = this.phase = Math.round(this.phase);
    this.advance(0);
  }

  /** While it is held, as under a pointer that is about to grab something, the time stands still. */
  hold(held: boolean): void {
    this.held = held;
    this.resume();
  }

  private resume(): void {
    if (this.ticking || this.held || !this.playing.value) return;
    this.ticking = true;
    let last = performance.now();
    const tick = (): void => {
      this.ticking = this.playing.value && !this.held;
      if (!this.ticking) return;
      requestAnimationFrame(tick);
      const now = performance.now();
      if (now - last < this.frameMilliseconds) return;
      this.advance(Math.min(now - last, 200) / PERIOD_MILLISECONDS);
      last = now;
    };
    requestAnimationFrame(tick);
  }

  private advance(cycles: number): void {
    this.phase = Math.min(this.end, this.phase + cycles);
    this.pose.set({
      swing: (1 + Math.cos(2 * Math.PI * this.phase)) / 2,
      cycle: Math.round(this.phase),
      phase: this.phase,
    });
    this.playing.set(this.phase < this.end);
  }
}
