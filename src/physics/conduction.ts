import { integrateMatrix } from '../fem/rectangle.ts';
import type { Vector } from '../mesh/grid.ts';

/** The 4 × 4 matrix of −∇·(κ ∇T) on a bilinear rectangle: k(a, b) = κ ∫ ∇Nₐ·∇N_b dA. */
export function conductionMatrix(sides: Vector, conductance: number): Float64Array {
  return integrateMatrix(
    sides,
    4,
    ({ dx, dy }, a, b) => conductance * (dx[a] * dx[b] + dy[a] * dy[b]),
  );
}
