/** Solves a small positive definite system by Gaussian elimination. The arguments are spent. */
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
