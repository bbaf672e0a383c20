import type { Chart } from '../geometry/chart.ts';
import type { Field } from '../mesh/field.ts';
import type { Vector } from '../mesh/grid.ts';
import type { Rectangle } from './camera.ts';
import { Deformation } from './deformation.ts';

/** The room for a motion grows by this share of the diagonal at a time, so that the camera keeps still. */
const ROOM_STEP = 0.05;

/** A plane displacement at its own size. With a path, the motion goes through the path's states. */
export class TrueDeformation extends Deformation {
  /** The domain, and all that the material sweeps. */
  readonly reach: Rectangle;

  constructor(
    private readonly end: Field<ArrayLike<number>>,
    density: ArrayLike<number>,
    size: Vector,
    chart?: Chart,
    private readonly path?: Field<ArrayLike<number>>,
  ) {
    super(end, density, size, 1, chart);
    const step = ROOM_STEP * Math.hypot(...size);
    const [lower, upper] = (this.reach = [[0, 0], [...size]]);
    this.forEachSolid((node) => {
      for (let loadCase = 0; loadCase < this.caseCount; loadCase++)
        this.placeOf(node, loadCase, 1).forEach((value, axis) => {
          const steps = (beyond: number): number => step * Math.min(20, Math.round(beyond / step));
          lower[axis] = Math.min(lower[axis], -steps(-value));
          upper[axis] = Math.max(upper[axis], size[axis] + steps(value - size[axis]));
        });
    });
  }

  override blended(weights: number[]): Deformation {
    return new TrueDeformation(this.mix(weights), this.density, this.size, this.chart);
  }

  protected override shift(node: number, axis: number, loadCase: number, swing: number): number {
    const { end, path } = this;
    if (!path) return swing * end.data[2 * (this.caseCount * node + loadCase) + axis];
    const steps = path.shape[2] / 2;
    const at = (step: number): number =>
      step === 0 ? 0 : path.data[2 * (steps * node + step - 1) + axis];
    const before = Math.min(steps - 1, Math.floor(swing * steps));
    return at(before) + (swing * steps - before) * (at(before + 1) - at(before));
  }
}
