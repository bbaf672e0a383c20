import type { Vector } from '../../../mesh/grid.ts';
import { distance } from '../../../mesh/vectors.ts';
import type { Kinematics } from '../kinematics.ts';
import { LAP_SECONDS, type Curve } from '../tracking/curves.ts';
import { RIG, TIME_STEP, type Switches } from '../tracking/rig.ts';
import { Tracker } from '../tracking/tracker.ts';
import type { Traces } from './pad.ts';

/** The stage's time passes this many times more slowly on the page. */
export const SLOW_MOTION = 60;

/** A lap leaves this many points in the traces. */
const SAMPLES = 500;
const STEPS_PER_SAMPLE = Math.round(LAP_SECONDS / TIME_STEP / SAMPLES);

/** Long enough for the stage to come to a target. */
const SETTLING = 0.15 * SAMPLES;

/** The controller at work in the page's time: after a target, along a curve, or again along what was traced. */
export class Pursuit {
  readonly tracker = new Tracker(RIG);
  private trail: Vector[] = [];
  private wanted: Vector[] = [];
  target: Vector = [0, 0];
  /** The target at each sample of the curve. */
  private course: Vector[] = [];
  private tracing = false;
  private sample = 0;
  private end = 0;
  private owed = 0;

  /** It comes to rest, so that an idle page uses no processor time. */
  get moving(): boolean {
    return this.tracing || this.sample < this.end;
  }

  get traces(): Traces {
    return { output: this.tracker.output, trail: this.trail, wanted: this.wanted };
  }

  /** The root mean square over the traces, in strokes. */
  get error(): number {
    const squares = this.trail.map((point, k) => distance(point, this.wanted[k]) ** 2);
    return Math.sqrt(squares.reduce((sum, square) => sum + square, 0) / (squares.length || 1));
  }

  follow(curve: Curve): void {
    this.course = Array.from({ length: SAMPLES + 1 }, (_, k) => curve(k / SAMPLES));
    this.again();
  }

  /** The last curve once more, as after a change to the controller. */
  again(): void {
    [this.trail, this.wanted] = [[], []];
    [this.sample, this.end] = [-SETTLING, Math.max(this.course.length, SETTLING)];
  }

  /** A curve is traced by aiming at one point after another, until it is let go. */
  trace(target: Vector): void {
    if (!this.tracing) [this.trail, this.wanted, this.course, this.sample] = [[], [], [], 0];
    [this.tracing, this.target] = [true, target];
  }

  letGo(): void {
    if (!this.tracing) return;
    this.tracing = false;
    this.course.push(...Array<Vector>(SETTLING).fill(this.target));
    this.end = this.course.length;
  }

  stop(): void {
    [this.tracing, this.end] = [false, this.sample];
  }

  advance(pageSeconds: number, kinematics: Kinematics, on: Switches): void {
    const { tracker } = this;
    this.owed += (SAMPLES * pageSeconds) / (SLOW_MOTION * LAP_SECONDS);
    for (; this.owed >= 1 && this.moving; this.owed--, this.sample++) {
      if (this.tracing) this.course.push(this.target);
      this.target = this.course[Math.max(0, this.sample)] ?? this.target;
      for (let step = 0; step < STEPS_PER_SAMPLE; step++) tracker.step(this.target, kinematics, on);
      // The way to a curve's start is no part of it.
      if (this.sample < 0) continue;
      this.trail = [...this.trail.slice(-2 * SAMPLES), tracker.output];
      this.wanted = [...this.wanted.slice(-2 * SAMPLES), tracker.wanted];
    }
    this.owed %= 1;
  }
}
