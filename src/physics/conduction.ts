import { integrateMatrix } from '../fem/elements/box-element.ts';
import type { Vector } from '../mesh/grid.ts';
import { cross, inner, minus, times } from '../mesh/vectors.ts';

/** The cell matrix of −∇·(κ ∇T): k(a, b) = κ ∫ ∇Nₐ·∇N_b. */
export function conductionMatrix(sides: Vector, conductance: number): Float64Array {
  return integrateMatrix(
    sides,
    1,
    ({ gradient }, a, b) => conductance * inner(gradient[a], gradient[b]),
  );
}

/** The same for a linear tetrahedron of unit conductivity, by rows. */
export function tetrahedronConduction(corners: Vector[]): { volume: number; entries: number[][] } {
  const [a, b, c] = corners.slice(1).map((corner) => minus(corner, corners[0]));
  const determinant = inner(a, cross(b, c));
  const derivatives = [cross(b, c), cross(c, a), cross(a, b)].map((face) =>
    times(face, 1 / determinant),
  );
  derivatives.unshift(derivatives.reduce((rest, derivative) => minus(rest, derivative), [0, 0, 0]));
  const volume = Math.abs(determinant) / 6;
  return {
    volume,
    entries: derivatives.map((row) => derivatives.map((column) => volume * inner(row, column))),
  };
}
