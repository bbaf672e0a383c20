// Four columns of L U, with rows exchanged among a front's own pivots.
import { columnOffset, Front } from './front';
import { addressOfReal, minusProduct, realAt } from './memory';

/** The diagonal stays the pivot unless another row offers over ten times as much. */
const THRESHOLD: f64 = 0.1;

/**
 * A row that only a later front could serve gets this pivot, in a matrix scaled to entries near 1.
 * It is about √ε, so that the error it brings and the rounding it amplifies are alike. Iterative
 * refinement removes both.
 */
const LEAST_PIVOT: f64 = 1e-8;

/** Entry (row, column) of a factor, for a pivot row. The strips before it have 4, 8, … columns. */
function inFactor(factor: usize, row: i32, column: i32): usize {
  const top = row & ~3;
  return addressOfReal(factor, (top * (top + 4)) / 2 + 4 * column + (row & 3));
}

/** Entry (row, column) of a front that is kept as a lower triangle and a transposed upper one. */
export function inFront(front: Front, lower: usize, upper: usize, row: i32, column: i32): usize {
  return row >= column
    ? addressOfReal(lower, front.matrixStart + columnOffset(column, front.size) + row)
    : addressOfReal(upper, front.matrixStart + columnOffset(row, front.size) + column);
}

export function exchange(first: usize, second: usize): void {
  const value = load<f64>(first);
  store<f64>(first, load<f64>(second));
  store<f64>(second, value);
}

/** The row, from the diagonal down to the last pivot row, that should be the column's pivot. */
export function choosePivot(factor: usize, column: i32, pivots: i32): i32 {
  let best = column;
  let size = abs(load<f64>(inFactor(factor, column, column))) / THRESHOLD;
  for (let row = column + 1; row < pivots; row++) {
    const candidate = abs(load<f64>(inFactor(factor, row, column)));
    if (candidate > size) {
      size = candidate;
      best = row;
    }
  }
  return best;
}

/** Exchanges two rows: in L up to the end of the current panel, and in the front beyond it. */
export function exchangeRows(
  front: Front,
  lower: usize,
  upper: usize,
  factor: usize,
  row: i32,
  other: i32,
): void {
  const end = (row & ~3) + 4;
  for (let column = 0; column < end; column++)
    exchange(inFactor(factor, row, column), inFactor(factor, other, column));
  for (let column = end; column < front.size; column++)
    exchange(
      inFront(front, lower, upper, row, column),
      inFront(front, lower, upper, other, column),
    );
}

/**
 * One step of Gaussian elimination within a panel's pivot rows. The diagonal tile of L gets a 1 on
 * its diagonal, and that of Uᵀ gets 1 / Uᵢᵢ.
 */
export function eliminateColumn(left: usize, right: usize, column: i32, pivots: i32): void {
  const end = (column & ~3) + 4;
  const pivot = load<f64>(inFactor(left, column, column));
  const reciprocal = 1 / (abs(pivot) < LEAST_PIVOT ? copysign(LEAST_PIVOT, pivot) : pivot);
  store<f64>(inFactor(left, column, column), 1);
  const rowOfU = inFactor(right, column, column);
  store<f64>(rowOfU, reciprocal);
  for (let k = 1; column + k < end; k++)
    store<f64>(addressOfReal(rowOfU, k), load<f64>(inFactor(left, column, column + k)));

  for (let row = column + 1; row < end; row++) {
    const entry = inFactor(left, row, column);
    const multiplier = load<f64>(entry) * reciprocal;
    store<f64>(entry, multiplier);
    for (let k = 1; column + k < end; k++)
      store<f64>(
        addressOfReal(entry, 4 * k),
        realAt(entry, 4 * k) - multiplier * realAt(rowOfU, k),
      );
  }
  for (let row = end; row < pivots; row += 2) {
    const entries = inFactor(left, row, column);
    const multipliers = f64x2.mul(v128.load(entries), f64x2.splat(reciprocal));
    v128.store(entries, multipliers);
    for (let k = 1; column + k < end; k++) {
      const target = addressOfReal(entries, 4 * k);
      const entry = v128.load64_splat(addressOfReal(rowOfU, k));
      v128.store(target, minusProduct(v128.load(target), multipliers, entry));
    }
  }
}
