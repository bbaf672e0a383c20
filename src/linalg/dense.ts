import { dot } from '../core/numbers.ts';

/** Solves a small positive definite system by Gaussian elimination. It overwrites both arguments. */
export function solveSmall(matrix: number[][], rightSide: number[]): number[] {
  const order = rightSide.length;
  for (let k = 0; k < order; k++) {
    for (let i = k + 1; i < order; i++) {
      const ratio = matrix[i][k] / matrix[k][k];
      for (let j = k; j < order; j++) matrix[i][j] -= ratio * matrix[k][j];
      rightSide[i] -= ratio * rightSide[k];
    }
  }
  for (let i = order - 1; i >= 0; i--) {
    for (let j = i + 1; j < order; j++) rightSide[i] -= matrix[i][j] * rightSide[j];
    rightSide[i] /= matrix[i][i];
  }
  return rightSide;
}

/** target = A vector, for a small square matrix by rows. */
export function multiply(matrix: Float64Array, vector: Float64Array, target: Float64Array): void {
  for (let i = 0, k = 0; i < vector.length; i++) {
    let sum = 0;
    for (let j = 0; j < vector.length; j++) sum += matrix[k++] * vector[j];
    target[i] = sum;
  }
}

/** Σ weight × vector, as a new array. */
export function combine(...terms: [weight: number, vector: Float64Array][]): Float64Array {
  const sum = new Float64Array(terms[0][1].length);
  // Two terms in each pass.
  for (let k = 0; k < terms.length; k += 2) {
    const [a, first] = terms[k];
    const [b, second] = terms[k + 1] ?? [];
    if (!second) return addScaled(sum, a, first);
    for (let i = 0; i < sum.length; i++) sum[i] = sum[i] + a * first[i] + b * second[i];
  }
  return sum;
}

/** target += scale × source */
export function addScaled(target: Float64Array, scale: number, source: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += scale * source[i];
  return target;
}

export function difference(left: Float64Array, right: Float64Array): Float64Array {
  return addScaled(left.slice(), -1, right);
}

/** Modified Gram-Schmidt, in place. Returns the vector's overlap with each of an orthonormal basis. */
export function orthogonalize(vector: Float64Array, basis: Float64Array[]): number[] {
  return basis.map((other) => {
    const overlap = dot(vector, other);
    addScaled(vector, -overlap, other);
    return overlap;
  });
}

export function concatenate(...parts: Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}
