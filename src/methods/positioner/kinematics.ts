// A mechanism that the reader moves by two inputs, each from −1 to 1 of its stroke.
import { clamp } from '../../core/numbers.ts';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { minus, plus, times } from '../../mesh/vectors.ts';

/** The inputs at which a frame gives the mechanism's state. A still picture shows the first. */
export const POSES: Vector[] = [1, 0, -1].flatMap((first) =>
  [-1, 0, 1].map((second) => [first, second]),
);

/** The share of each pose in the state at any inputs: a parabola through three along each, so exact if it is linear. */
export function poseWeights([a, b]: Vector): number[] {
  const lagrange = (node: number, at: number): number =>
    node === 0 ? 1 - at * at : (at * (at + node)) / 2;
  return POSES.map(([first, second]) => lagrange(first, a) * lagrange(second, b));
}

/** The vector v for which v₁ × the first column + v₂ × the second is the target. */
export function solvePair([[a, c], [b, d]]: Vector[], [x, y]: Vector): Vector {
  return times([d * x - b * y, a * y - c * x], 1 / (a * d - b * c));
}

/** Where the output is, in strokes, for any inputs. */
export class Kinematics {
  readonly stroke: number;
  /** The columns of A: what each input does to the output, on average. */
  readonly columns: Vector[];
  private readonly outputs: Vector[];

  /** The table has a row for each pose: the two inputs' travels, and the output's x and y. */
  constructor({ data }: Field<ArrayLike<number>>) {
    this.stroke = data[0];
    this.outputs = POSES.map((_, row) => [2, 3].map((k) => data[4 * row + k] / this.stroke));
    this.columns = [0, 1].map((k) => times(minus(this.at([1 - k, k]), this.at([k - 1, -k])), 0.5));
  }

  /** Whether the two inputs do different things, so that the output can be steered. */
  get steerable(): boolean {
    const [[a, c], [b, d]] = this.columns;
    return Math.abs(a * d - b * c) > 0.01;
  }

  at(inputs: Vector): Vector {
    return poseWeights(inputs).reduce(
      (sum, weight, k) => plus(sum, this.outputs[k], weight),
      [0, 0],
    );
  }

  /** The inputs that put the output at a point, or on the workspace's edge if that is out of reach. */
  inputsFor(point: Vector): Vector {
    let inputs = [0, 0];
    for (let round = 0; round < 12; round++) {
      const step = solvePair(this.columns, minus(point, this.at(inputs)));
      inputs = plus(inputs, step).map((share) => clamp(share, -1, 1));
    }
    return inputs;
  }
}
