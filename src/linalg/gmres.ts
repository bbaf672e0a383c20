import { norm } from '../core/numbers.ts';
import { addScaled, combine, orthogonalize } from './dense.ts';

/** It returns a new array. */
type LinearMap = (vector: Float64Array) => Float64Array;

/**
 * GMRES with no restarts, for a matrix that is known by its products and has a near inverse that is
 * cheap. Gives the x with the least |b − A x| that it has found: the caller must judge it.
 */
export function gmres(
  multiply: LinearMap,
  precondition: LinearMap,
  rightSide: Float64Array,
  { tolerance, maxSteps }: { tolerance: number; maxSteps: number },
): Float64Array {
  const size = norm(rightSide);
  const basis = [combine([1 / size, rightSide])];
  // Rotations keep the Hessenberg matrix triangular. The last entry of their right side is the residual.
  const columns: number[][] = [];
  const rotations: [cos: number, sin: number][] = [];
  const turned = [size];
  for (let k = 0; k < maxSteps && Math.abs(turned[k]) > tolerance * size; k++) {
    const next = multiply(precondition(basis[k]));
    const column = orthogonalize(next, basis);
    const rest = norm(next);
    basis.push(combine([1 / rest, next]));
    rotations.forEach(([cos, sin], i) => {
      const [upper, lower] = [column[i], column[i + 1]];
      [column[i], column[i + 1]] = [cos * upper + sin * lower, cos * lower - sin * upper];
    });
    const length = Math.hypot(column[k], rest);
    const [cos, sin] = [column[k] / length, rest / length];
    rotations.push([cos, sin]);
    columns.push(column.with(k, length));
    [turned[k], turned[k + 1]] = [cos * turned[k], -sin * turned[k]];
  }

  const sum = new Float64Array(rightSide.length);
  for (let k = columns.length - 1; k >= 0; k--) {
    const weight = turned[k] / columns[k][k];
    for (let i = 0; i < k; i++) turned[i] -= weight * columns[k][i];
    addScaled(sum, weight, basis[k]);
  }
  return precondition(sum);
}
