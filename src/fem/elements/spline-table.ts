import { placesAmong, product, type Vector } from '../../mesh/grid.ts';
import { cross, inner, times } from '../../mesh/vectors.ts';
import type { CellTable } from './cell-table.ts';
import type { AxisShapes, SplineAxis } from './spline-axis.ts';

/** From the tangents ∂x/∂ξₖ: the gradients ∇ξₖ, and the Jacobian's determinant. */
function reciprocal([a, b, c]: Vector[]): [Vector[], number] {
  const normals = c
    ? [cross(b, c), cross(c, a), cross(a, b)]
    : [
        [b[1], -b[0]],
        [-a[1], a[0]],
      ];
  const determinant = inner(a, normals[0]);
  return [normals.map((normal) => times(normal, 1 / determinant)), determinant];
}

/** Every product of one factor for each axis, x fastest. */
export function tensorProduct(factors: number[][]): number[] {
  return factors.reduce((inside, outside) =>
    outside.flatMap((factor) => inside.map((value) => value * factor)),
  );
}

/** The derivative of each tensor-product function along the axes that are listed. */
function derivatives(shapes: AxisShapes[], ...axes: number[]): number[] {
  return tensorProduct(
    shapes.map((orders, axis) => orders[axes.filter((each) => each === axis).length]),
  );
}

/**
 * A span's functions at the points of a rule, mapped by its own control points. On a curved patch the
 * Laplacian feels the map's curvature: Δf = Σ ∇ξₖ·∇ξₗ (∂ₖₗ f − ∇f·∂ₖₗ x).
 */
export function tabulateSpan(
  axes: SplineAxis[],
  span: Vector,
  net: Vector[],
  rule: [place: number, weight: number][],
): CellTable {
  const directions = [...axes.keys()];
  const along = axes.map((axis, k) =>
    rule.map(([place]) => axis.shapesAt((span[k] + place) / axis.spans, span[k])),
  );
  const mapped = (factors: number[]): Vector =>
    directions.map((axis) => factors.reduce((sum, factor, a) => sum + factor * net[a][axis], 0));
  const [weights, values, gradients, laplacians]: number[][] = [[], [], [], []];

  for (const place of placesAmong(axes.map(() => rule.length))) {
    const shapes = place.map((k, axis) => along[axis][k]);
    const firsts = directions.map((k) => derivatives(shapes, k));
    const [duals, determinant] = reciprocal(firsts.map(mapped));
    const own = net.map((_, a) =>
      directions.map((axis) => duals.reduce((sum, dual, k) => sum + dual[axis] * firsts[k][a], 0)),
    );
    const bends = net.map(() => 0);
    for (const k of directions) {
      for (const l of directions) {
        const metric = inner(duals[k], duals[l]);
        derivatives(shapes, k, l).forEach((second, a) => (bends[a] += metric * second));
      }
    }
    const curvature = mapped(bends);
    weights.push(determinant * product(place.map((k, axis) => rule[k][1] / axes[axis].spans)));
    values.push(...derivatives(shapes));
    gradients.push(...own.flat());
    laplacians.push(...bends.map((bend, a) => bend - inner(own[a], curvature)));
  }
  return {
    dimensions: axes.length,
    size: net.length,
    weights: Float64Array.from(weights),
    values: Float64Array.from(values),
    gradients: Float64Array.from(gradients),
    laplacians: Float64Array.from(laplacians),
  };
}
