import { integrateMatrix } from '../fem/elements/box-element.ts';
import type { Vector } from '../mesh/grid.ts';
import { inner } from '../mesh/vectors.ts';

export interface ElasticMaterial {
  young: number;
  poisson: number;
  /** In 2D, what vanishes through the thickness: the stress in a thin plate, the strain in a long body. */
  plane: 'stress' | 'strain';
}

/** The Lamé constants of σ = λ tr(ε) I + 2 μ ε. Plane stress has a λ of its own. */
export function lameConstants(
  { young, poisson, plane }: ElasticMaterial,
  dimensions = 2,
): { lambda: number; mu: number } {
  const mu = young / (2 * (1 + poisson));
  const thin = dimensions === 2 && plane !== 'strain';
  return { lambda: (2 * mu * poisson) / (1 - (thin ? 1 : 2) * poisson), mu };
}

/**
 * The stiffness of a cell, for the components at each node in turn:
 * k(ai, bj) = t ∫ λ ∂ᵢNₐ ∂ⱼN_b + μ ∂ⱼNₐ ∂ᵢN_b + μ δᵢⱼ ∇Nₐ·∇N_b, with t = 1 in 3D.
 */
export function elasticStiffness(
  sides: Vector,
  thickness: number,
  material: ElasticMaterial,
): Float64Array {
  const dimensions = sides.length;
  const { lambda, mu } = lameConstants(material, dimensions);
  return integrateMatrix(sides, dimensions, ({ gradient }, row, column) => {
    const [a, b] = [row, column].map((dof) => gradient[Math.floor(dof / dimensions)]);
    const [i, j] = [row % dimensions, column % dimensions];
    const aligned = i === j ? inner(a, b) : 0;
    return thickness * (lambda * (a[i] * b[j]) + mu * (a[j] * b[i] + aligned));
  });
}
