// The lowest modes of K φ = λ M φ, for a diagonal M.
import { dot } from '../core/numbers.ts';
import { seeded } from '../core/random.ts';
import { addScaled, combine } from './dense.ts';
import type { LinearSystem } from './linear-system.ts';

export interface Mode {
  eigenvalue: number;
  /** With φᵀ M φ = 1. */
  shape: Float64Array;
}

/** Further vectors, which speed up those that are wanted. */
const GUARDS = 2;
const MOST_SWEEPS = 60;

/** Of a small symmetric matrix, by Jacobi's rotations, in ascending order. It overwrites the matrix. */
export function smallEigenpairs(matrix: number[][]): { value: number; vector: number[] }[] {
  const vectors = matrix.map((row, i) => row.map((_, j) => Number(i === j)));
  for (let sweep = 0; sweep < 12; sweep++) {
    for (let p = 0; p < matrix.length; p++) {
      for (let q = p + 1; q < matrix.length; q++) {
        const angle = Math.atan((2 * matrix[p][q]) / (matrix[q][q] - matrix[p][p])) / 2 || 0;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const turn = (a: number, b: number): number[] => [cos * a - sin * b, sin * a + cos * b];
        for (const row of matrix) [row[p], row[q]] = turn(row[p], row[q]);
        for (const rows of [matrix, vectors])
          for (let k = 0; k < matrix.length; k++)
            [rows[p][k], rows[q][k]] = turn(rows[p][k], rows[q][k]);
      }
    }
  }
  return vectors
    .map((vector, k) => ({ value: matrix[k][k], vector }))
    .sort((a, b) => a.value - b.value);
}

/** Y = K⁻¹ M X, and then the best modes within the span of Y. */
function improved(system: LinearSystem, modes: Mode[], mass: Float64Array): Mode[] {
  const basis: { y: Float64Array; ky: Float64Array; my: Float64Array }[] = [];
  const weighed = (vector: Float64Array): Float64Array => vector.map((value, i) => mass[i] * value);
  for (const { shape } of modes) {
    const [y, ky] = [shape.slice(), weighed(shape)];
    system.solve(ky, y);
    // Gram and Schmidt in the product of M, with K y carried along.
    for (const other of basis) {
      const overlap = dot(y, other.my);
      addScaled(y, -overlap, other.y);
      addScaled(ky, -overlap, other.ky);
    }
    const scale = 1 / Math.sqrt(dot(y, weighed(y)));
    const unit = combine([scale, y]);
    basis.push({ y: unit, ky: combine([scale, ky]), my: weighed(unit) });
  }
  const reduced = basis.map((a) => basis.map((b) => (dot(a.y, b.ky) + dot(b.y, a.ky)) / 2));
  return smallEigenpairs(reduced).map(({ value, vector }) => ({
    eigenvalue: value,
    shape: combine(...vector.map((weight, k): [number, Float64Array] => [weight, basis[k].y])),
  }));
}

/**
 * Bathe's subspace iteration, with the system as it was last factored. Each call starts from the modes of the last,
 * since a design changes little. A mode far above the lowest matters little, and is found less exactly.
 */
export function modeFinder(
  system: LinearSystem,
  count: number,
  tolerance: number,
): (mass: Float64Array) => Mode[] {
  const random = seeded(1);
  let modes: Mode[] | undefined;
  return (mass) => {
    modes ??= Array.from({ length: count + GUARDS }, () => ({
      eigenvalue: Infinity,
      shape: mass.map(() => random() - 0.5),
    }));
    let before: number[] = [];
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      modes = improved(system, modes, mass);
      const now = modes.slice(0, count).map(({ eigenvalue }) => eigenvalue);
      const settled = (value: number, k: number): boolean =>
        Math.abs(before[k] / value - 1) < tolerance * (value / now[0]) ** 4;
      if (now.every(settled)) break;
      before = now;
    }
    return modes.slice(0, count);
  };
}
