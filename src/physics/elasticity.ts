import { integrateMatrix, type ShapeFunctions } from '../fem/rectangle.ts';
import type { Vector } from '../mesh/grid.ts';

export interface ElasticMaterial {
  young: number;
  poisson: number;
  /** What vanishes through the thickness: the stress in a thin plate, the strain in a long body. */
  plane: 'stress' | 'strain';
}

/** The in-plane Lamé constants of σ = λ tr(ε) I + 2 μ ε. */
export function lameConstants({ young, poisson, plane }: ElasticMaterial): {
  lambda: number;
  mu: number;
} {
  const mu = young / (2 * (1 + poisson));
  return { lambda: (2 * mu * poisson) / (1 - (plane === 'strain' ? 2 : 1) * poisson), mu };
}

function slope(shape: ShapeFunctions, node: number, axis: number): number {
  return axis === 0 ? shape.dx[node] : shape.dy[node];
}

/**
 * The 8 × 8 stiffness of a bilinear rectangle, for (x, y) at each node in turn:
 * k(ai, bj) = t ∫ λ ∂ᵢNₐ ∂ⱼN_b + μ ∂ⱼNₐ ∂ᵢN_b + μ δᵢⱼ ∇Nₐ·∇N_b dA.
 */
export function elasticStiffness(
  sides: Vector,
  thickness: number,
  material: ElasticMaterial,
): Float64Array {
  const { lambda, mu } = lameConstants(material);
  return integrateMatrix(sides, 8, (shape, row, column) => {
    const [a, i, b, j] = [row >> 1, row & 1, column >> 1, column & 1];
    const aligned = i === j ? shape.dx[a] * shape.dx[b] + shape.dy[a] * shape.dy[b] : 0;
    const volumetric = slope(shape, a, i) * slope(shape, b, j);
    const crossed = slope(shape, a, j) * slope(shape, b, i);
    return thickness * (lambda * volumetric + mu * (crossed + aligned));
  });
}
