import { solveSmall } from '../linalg/dense.ts';

/** The dual function's gradient and negated Hessian at some multipliers. */
interface DualPoint {
  multipliers: number[];
  gradient: number[];
  curvature: number[][];
}

const inner = (a: number[], b: number[]): number =>
  a.reduce((sum, entry, i) => sum + entry * b[i], 0);

/**
 * Minimize f₀(x) + Σᵢ (c yᵢ + yᵢ² / 2) subject to fᵢ(x) ≤ yᵢ, y ≥ 0 and least ≤ x ≤ most, where
 * fᵢ = rᵢ + Σⱼ pᵢⱼ / (Uⱼ − xⱼ) + qᵢⱼ / (xⱼ − Lⱼ).
 *
 * For given multipliers λ, x and y have closed forms. What is left is a concave function of λ ≥ 0
 * alone, which Newton's method climbs in a handful of passes over the variables.
 *
 * The first few fᵢ may be objectives instead, of which the largest is minimized: fᵢ(x) ≤ z, with
 * z + z² / 2n added to the objective, for n variables. So z = n (Σ λᵢ − 1) over those.
 */
export class Subproblem {
  readonly lowerAsymptote: Float64Array;
  readonly upperAsymptote: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** Index 0 is the objective's. */
  readonly p: Float64Array[];
  readonly q: Float64Array[];
  readonly r: Float64Array;
  private readonly x: Float64Array;
  /** Those of the last solution are the next one's start. */
  private multipliers: number[];

  constructor(
    variableCount: number,
    constraintCount: number,
    private readonly violationCost: number,
    private readonly objectiveCount = 0,
  ) {
    const array = (): Float64Array => new Float64Array(variableCount);
    this.lowerAsymptote = array();
    this.upperAsymptote = array();
    this.least = array();
    this.most = array();
    this.x = array();
    this.p = Array.from({ length: constraintCount + 1 }, array);
    this.q = Array.from({ length: constraintCount + 1 }, array);
    this.r = new Float64Array(constraintCount + 1);
    this.multipliers = new Array<number>(constraintCount).fill(1);
  }

  solve(): Float64Array {
    let point = this.evaluate(this.multipliers);
    for (let iteration = 0; iteration < 200 && !this.isOptimal(point); iteration++) {
      point = this.climb(point, newtonDirection(point));
    }
    this.multipliers = point.multipliers;
    return this.x;
  }

  /** Every constraint is met, and with equality unless its multiplier is zero. */
  private isOptimal({ multipliers, gradient }: DualPoint): boolean {
    return gradient.every(
      (derivative, i) =>
        (multipliers[i] > 0 ? Math.abs(derivative) : derivative) <=
        1e-11 * (1 + Math.abs(this.r[i + 1])),
    );
  }

  /** Along a direction until the derivative has mostly gone, or a multiplier reaches zero. */
  private climb(from: DualPoint, direction: number[]): DualPoint {
    const room = direction.map((change, i) =>
      change < 0 ? -from.multipliers[i] / change : Infinity,
    );
    const longest = Math.min(...room);
    const firstDerivative = inner(from.gradient, direction);
    let [short, long, length] = [0, Infinity, Math.min(1, longest)];
    for (let trial = 0; ; trial++) {
      const point = this.evaluate(
        from.multipliers.map((value, i) => (length >= room[i] ? 0 : value + length * direction[i])),
      );
      const share = inner(point.gradient, direction) / firstDerivative;
      const level = share <= 0.5 && share >= -0.02;
      if (level || (share > 0 && length === longest) || trial === 60) return point;
      if (share > 0) short = length;
      else long = length;
      length = long < Infinity ? (short + long) / 2 : Math.min(4 * length, longest);
    }
  }

  private evaluate(multipliers: number[]): DualPoint {
    const { p, q, x, least, most, lowerAsymptote, upperAsymptote } = this;
    const count = multipliers.length;
    const gradient = multipliers.map(
      (value, i) => this.r[i + 1] - Math.max(0, value - this.violationCost),
    );
    const curvature = multipliers.map((value, i) =>
      multipliers.map((_, k) => (i === k && value > this.violationCost ? 1 : 0)),
    );
    const derivatives = new Float64Array(count);
    for (let i = 0; i < this.objectiveCount; i++) {
      gradient[i] += x.length;
      for (let k = 0; k < this.objectiveCount; k++) {
        gradient[i] -= x.length * multipliers[k];
        curvature[i][k] += x.length;
      }
    }

    for (let j = 0; j < x.length; j++) {
      let rising = p[0][j];
      let falling = q[0][j];
      for (let i = 0; i < count; i++) {
        rising += multipliers[i] * p[i + 1][j];
        falling += multipliers[i] * q[i + 1][j];
      }
      // P / (U − x)² = Q / (x − L)² at the Lagrangian's minimum.
      const ratio = Math.sqrt(rising / falling);
      const best = (ratio * lowerAsymptote[j] + upperAsymptote[j]) / (ratio + 1);
      x[j] = best < least[j] ? least[j] : best > most[j] ? most[j] : best;
      const above = 1 / (upperAsymptote[j] - x[j]);
      const below = 1 / (x[j] - lowerAsymptote[j]);
      for (let i = 0; i < count; i++) {
        gradient[i] += p[i + 1][j] * above + q[i + 1][j] * below;
        derivatives[i] = p[i + 1][j] * above * above - q[i + 1][j] * below * below;
      }
      if (x[j] !== best) continue;
      const give = 0.5 / (rising * above * above * above + falling * below * below * below);
      for (let i = 0; i < count; i++) {
        for (let k = 0; k < count; k++) curvature[i][k] += give * derivatives[i] * derivatives[k];
      }
    }
    return { multipliers, gradient, curvature };
  }
}

/** Newton's step in the multipliers that are free to take it. */
function newtonDirection({ multipliers, gradient, curvature }: DualPoint): number[] {
  let free = multipliers.flatMap((value, i) => (value > 0 || gradient[i] > 0 ? [i] : []));
  // Where every variable is on a bound the dual is flat, and this shift limits the step instead.
  const shift =
    Math.hypot(...free.map((i) => gradient[i])) / (100 * (1 + Math.max(...multipliers)));
  for (;;) {
    const matrix = free.map((i) =>
      free.map((k) => (i === k ? curvature[i][i] * (1 + 1e-12) + shift : curvature[i][k])),
    );
    const step = solveSmall(
      matrix,
      free.map((i) => gradient[i]),
    );
    const blocked = free.findIndex((i, place) => multipliers[i] === 0 && step[place] < 0);
    if (blocked < 0) return multipliers.map((_, i) => step[free.indexOf(i)] ?? 0);
    free = free.toSpliced(blocked, 1);
  }
}
