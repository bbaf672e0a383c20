import { integrateMatrix, type ShapeFunctions } from '../fem/rectangle.ts';
import type { Vector } from '../mesh/grid.ts';

export interface ElasticMaterial {
  young: number;
  poisson: number;
}

/** The in-plane Lamé constants of σ = λ tr(ε) I + 2 μ ε, in plane stress. */
function lameConstants({ young, poisson }: ElasticMaterial): { lambda: number; mu: number } {
  return { lambda: (young * poisson) / (1 - poisson ** 2), mu: young / (2 * (1 + poisson)) };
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
