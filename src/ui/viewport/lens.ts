import { clamp } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { between, plus, times } from '../../mesh/vectors.ts';
import type { Camera } from '../../picture/camera.ts';
import { Signal } from '../state/signal.ts';

const HOME = { factor: 1, shift: [0, 0] };

/** The user's pan and zoom, on top of the camera that fits the domain. */
export class Lens {
  readonly state = new Signal(HOME);
  /** The viewport's size, in pixels. */
  size: Vector = [0, 0];

  apply({ scale, origin, ...rest }: Camera): Camera {
    const { factor, shift } = this.state.value;
    return { ...rest, scale: factor * scale, origin: plus(shift, origin, factor) };
  }

  pan(by: Vector): void {
    const { factor, shift } = this.state.value;
    this.set(factor, plus(shift, by));
  }

  zoom(by: number, about = times(this.size, 0.5)): void {
    const { factor, shift } = this.state.value;
    const next = clamp(factor * by, 0.4, 24);
    this.set(next, between(about, shift, next / factor));
  }

  reset(): void {
    this.state.set(HOME);
  }

  /** The design cannot be lost, and while all of it fits, a missed grab barely moves it. */
  private set(factor: number, shift: Vector): void {
    const kept = shift.map((value, axis) => {
      const centred = (this.size[axis] * (1 - factor)) / 2;
      const slack = this.size[axis] * (0.08 + 0.5 * Math.abs(factor - 1));
      return clamp(value, centred - slack, centred + slack);
    });
    this.state.set({ factor, shift: kept });
  }
}
