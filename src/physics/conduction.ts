import { integrateMatrix } from '../fem/box-element.ts';
import type { Vector } from '../mesh/grid.ts';
import { inner } from '../mesh/vectors.ts';

/** The cell matrix of −∇·(κ ∇T): k(a, b) = κ ∫ ∇Nₐ·∇N_b. */
export function conductionMatrix(sides: Vector, conductance: number): Float64Array {
  return integrateMatrix(
    sides,
    1,
    ({ gradient }, a, b) => conductance * inner(gradient[a], gradient[b]),
  );
}
