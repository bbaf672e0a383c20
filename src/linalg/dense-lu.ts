import { NumericalError } from '../core/errors.ts';

/** P A = L U of a small full matrix, with row exchanges. It overwrites the rows that it is given. */
export class DenseLu {
  private readonly order: number[];

  constructor(private readonly rows: Float64Array[]) {
    this.order = [...rows.keys()];
    // Four columns at a time, since a pass over the rest of the matrix costs much the same for four as for one.
    for (let first = 0; first < rows.length; first += 4) {
      const end = Math.min(first + 4, rows.length);
      for (let k = first; k < end; k++) this.eliminate(k, end);
      for (let i = first + 1; i < rows.length && end < rows.length; i++) {
        const row = rows[i];
        const a = rows[first];
        const b = rows[first + 1];
        const c = rows[first + 2];
        const d = rows[first + 3];
        // A pivot's row takes only those above it.
        const ofA = row[first];
        const ofB = i > first + 1 ? row[first + 1] : 0;
        const ofC = i > first + 2 ? row[first + 2] : 0;
        const ofD = i > first + 3 ? row[first + 3] : 0;
        for (let j = end; j < row.length; j++)
          row[j] -= ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
      }
    }
  }

  /** A⁻¹ b */
  solve(rightSide: ArrayLike<number>): Float64Array {
    const { rows, order } = this;
    const x = new Float64Array(rows.length);
    for (let i = 0; i < x.length; i++) {
      const row = rows[i];
      let sum = rightSide[order[i]];
      for (let j = 0; j < i; j++) sum -= row[j] * x[j];
      x[i] = sum;
    }
    for (let i = x.length - 1; i >= 0; i--) {
      const row = rows[i];
      let sum = x[i];
      for (let j = i + 1; j < x.length; j++) sum -= row[j] * x[j];
      x[i] = sum / row[i];
    }
    return x;
  }

  /** A⁻ᵀ b */
  solveTransposed(rightSide: Float64Array): Float64Array {
    const { rows, order } = this;
    const [y, x] = [rightSide.slice(), new Float64Array(rows.length)];
    for (let i = 0; i < y.length; i++) {
      const row = rows[i];
      const value = (y[i] /= row[i]);
      for (let j = i + 1; j < y.length; j++) y[j] -= row[j] * value;
    }
    for (let i = y.length - 1; i >= 0; i--) {
      const row = rows[i];
      const value = (x[order[i]] = y[i]);
      for (let j = 0; j < i; j++) y[j] -= row[j] * value;
    }
    return x;
  }

  /** Clears a column below its pivot, in the columns before `end` alone. */
  private eliminate(k: number, end: number): void {
    const { rows, order } = this;
    let best = k;
    for (let i = k + 1; i < rows.length; i++)
      if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best], order[k], order[best]] = [rows[best], rows[k], order[best], order[k]];
    const pivot = rows[k];
    if (!(Math.abs(pivot[k]) > 0)) throw new NumericalError('A small matrix is singular.');
    for (let i = k + 1; i < rows.length; i++) {
      const row = rows[i];
      const ratio = (row[k] /= pivot[k]);
      for (let j = k + 1; j < end; j++) row[j] -= ratio * pivot[j];
    }
  }
}

export function zeroRows(count: number, length = count): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(length));
}
