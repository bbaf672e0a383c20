// The quadratic model of L-BFGS-B (Byrd, Lu, Nocedal and Zhu 1995), and its least point within bounds.
import { clamp, dot } from '../core/numbers.ts';
import { DenseLu, zeroRows } from '../linalg/dense-lu.ts';
import { addScaled } from '../linalg/dense.ts';
import type { Bounds } from './formulation.ts';

/** Pairs of a step s and the gradient's change y along it. */
const PAIRS = 20;

/** B = θ I − W M Wᵀ, where W = [Y, θ S] and M⁻¹ = [−D, Lᵀ; L, θ SᵀS]. D and L are parts of SᵀY. */
export class LimitedMemory {
  private readonly steps: Float64Array[] = [];
  private readonly changes: Float64Array[] = [];

  /** θ is the curvature that is assumed where nothing is known. */
  constructor(private theta: number) {}

  get isEmpty(): boolean {
    return this.steps.length === 0;
  }

  /** A pair along which the function is not convex is left out. */
  learn(step: Float64Array, change: Float64Array): void {
    const [curvature, square] = [dot(step, change), dot(change, change)];
    if (!(curvature > 1e-8 * Math.sqrt(square * dot(step, step)))) return;
    this.theta = square / curvature;
    this.changes.push(change);
    if (this.steps.push(step) <= PAIRS) return;
    this.steps.shift();
    this.changes.shift();
  }

  /** Where the model at x leads: to the Cauchy point, and on from there with the variables that are still free. */
  propose(x: Float64Array, gradient: Float64Array, bounds: Bounds): Float64Array {
    const { theta } = this;
    const columns = [...this.changes, ...this.steps.map((step) => step.map((s) => theta * s))];
    const inverse = this.middleInverse();
    const middle = new DenseLu(inverse.map((row) => row.slice()));
    const { point, reach } = this.cauchyPoint(x, gradient, bounds, columns, middle);

    const free = [...x.keys()].filter(
      (i) => point[i] > bounds.lower[i] && point[i] < bounds.upper[i],
    );
    const onFree = (whole: Float64Array): Float64Array => {
      const part = new Float64Array(free.length);
      for (let k = 0; k < free.length; k++) part[k] = whole[free[k]];
      return part;
    };
    const parts = columns.map(onFree);
    const derivative = onFree(gradient.map((value, i) => value + theta * (point[i] - x[i])));
    middle.solve(reach).forEach((weight, k) => addScaled(derivative, -weight, parts[k]));
    // Woodbury: (θ I − W M Wᵀ)⁻¹ = I / θ + W (M⁻¹ − WᵀW / θ)⁻¹ Wᵀ / θ².
    for (let i = 0; i < parts.length; i++)
      for (let j = 0; j <= i; j++) inverse[j][i] = inverse[i][j] -= dot(parts[i], parts[j]) / theta;
    new DenseLu(inverse)
      .solve(parts.map((part) => dot(part, derivative)))
      .forEach((weight, k) => addScaled(derivative, weight / theta, parts[k]));

    // It is projected onto the bounds (Morales and Nocedal 2011), unless that leads uphill.
    const projected = point.slice();
    free.forEach((i, k) => {
      projected[i] = clamp(point[i] - derivative[k] / theta, bounds.lower[i], bounds.upper[i]);
    });
    return dot(gradient, projected) < dot(gradient, x) ? projected : point;
  }

  private middleInverse(): Float64Array[] {
    const { steps, changes, theta } = this;
    const count = steps.length;
    const rows = zeroRows(2 * count);
    for (let i = 0; i < count; i++) {
      rows[i][i] = -dot(steps[i], changes[i]);
      for (let j = 0; j < i; j++)
        rows[count + i][j] = rows[j][count + i] = dot(steps[i], changes[j]);
      for (let j = 0; j <= i; j++)
        rows[count + i][count + j] = rows[count + j][count + i] = theta * dot(steps[i], steps[j]);
    }
    return rows;
  }

  /** The model's first minimum on the path of steepest descent, which bends at each bound. `reach` is Wᵀ (point − x). */
  private cauchyPoint(
    x: Float64Array,
    gradient: Float64Array,
    { lower, upper }: Bounds,
    columns: Float64Array[],
    middle: DenseLu,
  ): { point: Float64Array; reach: Float64Array } {
    const { theta } = this;
    const times = gradient.map((g, i) => (g === 0 ? 0 : (x[i] - (g < 0 ? upper : lower)[i]) / g));
    const direction = gradient.map((g, i) => (times[i] > 0 ? -g : 0));
    const bends = [...x.keys()].filter((i) => times[i] > 0).sort((a, b) => times[a] - times[b]);
    const pace = Float64Array.from(columns, (column) => dot(column, direction));
    const reach = new Float64Array(columns.length);
    let [time, square] = [0, dot(direction, direction)];

    for (const i of bends) {
      const weighted = middle.solve(pace);
      const derivative = (theta * time - 1) * square - dot(weighted, reach);
      const curvature = theta * square - dot(weighted, pace);
      const toMinimum = derivative < 0 && curvature > 0 ? -derivative / curvature : 0;
      const ends = toMinimum < times[i] - time;
      addScaled(reach, ends ? toMinimum : times[i] - time, pace);
      time = ends ? time + toMinimum : times[i];
      if (ends) break;
      square -= direction[i] ** 2;
      for (let k = 0; k < pace.length; k++) pace[k] -= direction[i] * columns[k][i];
    }
    const point = x.map((value, i) => clamp(value + time * direction[i], lower[i], upper[i]));
    return { point, reach };
  }
}
