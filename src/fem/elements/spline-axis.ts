/** The functions that live on a span, at one place: their values, then their first and second derivatives. */
export type AxisShapes = [number[], number[], number[]];

/** B-splines on 0 to 1 with open, uniform knots. With weights they are rational. */
export class SplineAxis {
  readonly count: number;
  readonly weights: number[];

  /** `weight` is the quadratic a + b t + c t² that the weights should add up to. */
  constructor(
    readonly degree: number,
    readonly spans: number,
    weight = [1, 0, 0],
  ) {
    this.count = spans + degree;
    this.weights = this.coefficientsOf(weight);
  }

  /**
   * The coefficients with which the plain B-splines add up to a + b t + c t². They are its blossom at each
   * function's inner knots, which inserts knots and raises the degree in one step.
   */
  coefficientsOf([a, b, c]: number[]): number[] {
    const { degree } = this;
    return Array.from({ length: this.count }, (_, i) => {
      const knots = Array.from({ length: degree }, (_, k) => this.knot(i + k + 1));
      const sum = knots.reduce((total, knot) => total + knot);
      const pairs = sum ** 2 - knots.reduce((total, knot) => total + knot ** 2, 0);
      return a + (b * sum) / degree + (c && (c * pairs) / (degree * (degree - 1)));
    });
  }

  /** The end belongs to the last span. */
  spanOf(t: number): number {
    return Math.min(this.spans - 1, Math.floor(t * this.spans));
  }

  /** Of the functions numbered from `span` on. R = N w / W, by the quotient rule. */
  shapesAt(t: number, span = this.spanOf(t)): AxisShapes {
    const [n0, n1, n2] = [0, 1, 2].map((order) =>
      Array.from(
        { length: this.degree + 1 },
        (_, k) => this.weights[span + k] * this.basis(span + k, this.degree, order, t, span),
      ),
    );
    const [w0, w1, w2] = [n0, n1, n2].map((terms) => terms.reduce((sum, term) => sum + term));
    const values = n0.map((term) => term / w0);
    const first = n1.map((term, k) => (term - w1 * values[k]) / w0);
    return [values, first, n2.map((term, k) => (term - 2 * w1 * first[k] - w2 * values[k]) / w0)];
  }

  private knot(i: number): number {
    return Math.max(0, Math.min(1, (i - this.degree) / this.spans));
  }

  /** Cox and de Boor's recursion, for a derivative of Nᵢ of this degree, with 0 / 0 = 0. */
  private basis(i: number, degree: number, order: number, t: number, span: number): number {
    if (degree === 0) return Number(order === 0 && i === span + this.degree);
    const part = (k: number, factor: number): number => {
      const width = this.knot(k + degree) - this.knot(k);
      return width && (factor / width) * this.basis(k, degree - 1, Math.max(0, order - 1), t, span);
    };
    return order > 0
      ? part(i, degree) - part(i + 1, degree)
      : part(i, t - this.knot(i)) + part(i + 1, this.knot(i + degree + 1) - t);
  }
}

/** Gauss's places and weights on 0 to 1, by their number. */
export function gaussRule(count: number): [place: number, weight: number][] {
  const inner = Math.sqrt(3 / 7 - (2 / 7) * Math.sqrt(6 / 5));
  const outer = Math.sqrt(3 / 7 + (2 / 7) * Math.sqrt(6 / 5));
  const [heavy, light] = [(18 + Math.sqrt(30)) / 36, (18 - Math.sqrt(30)) / 36];
  const places = [
    [0],
    [-(3 ** -0.5), 3 ** -0.5],
    [-(0.6 ** 0.5), 0, 0.6 ** 0.5],
    [-outer, -inner, inner, outer],
  ];
  const weights = [[2], [1, 1], [5 / 9, 8 / 9, 5 / 9], [light, heavy, heavy, light]];
  return places[count - 1].map((place, k) => [(1 + place) / 2, weights[count - 1][k] / 2]);
}
