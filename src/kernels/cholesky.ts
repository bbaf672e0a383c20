import { assembleCell } from './cells';
import { columnOffset, Front, frontAt, stripBytes } from './front';
import { addReal, addressOfReal, integerAt, realAt } from './memory';
import { Fate, sweepPanel } from './panel';
import { factorTile } from './tiles';

/** Partial Cholesky of one front: its pivot columns become L, and the rest goes to its parent. */
function eliminate(front: Front, parentRows: usize, stack: usize, factor: usize): bool {
  const pivots = front.pivots;
  const size = front.size;
  let strip = addressOfReal(factor, front.factorStart);
  for (let at = 0; at < pivots; at += 4) {
    const next = sweepPanel(front, parentRows, stack, at, at, at + 4, strip, strip, Fate.Stored);
    if (!factorTile(addressOfReal(strip, 4 * at))) return false;
    sweepPanel(front, parentRows, stack, at, at + 4, size, next, strip, Fate.Solved);
    strip = next;
  }
  for (let at = pivots; at < size; at += 4) {
    sweepPanel(front, parentRows, stack, at, at, size, strip, strip, Fate.Passed);
    strip += stripBytes(at, pivots);
  }
  return true;
}

/**
 * Factors a range of the fronts of diag(diagonal) + Σₑ scales[e] kₑ = L Lᵀ. The stack is all zeros
 * before the first front and after the last. False if the matrix is not positive definite.
 */
export function factorize(
  fronts: usize,
  firstFront: i32,
  endFront: i32,
  parentRows: usize,
  cellOrder: usize,
  cellStart: usize,
  cellRows: usize,
  valueStart: usize,
  values: usize,
  diagonal: usize,
  stack: usize,
  scales: usize,
  factor: usize,
): bool {
  for (let index = firstFront; index < endFront; index++) {
    const front = frontAt(fronts, index);
    const matrix = addressOfReal(stack, front.matrixStart);
    for (let place = front.firstCell; place < front.endCell; place++) {
      const cell = integerAt(cellOrder, place);
      const start = integerAt(cellStart, cell);
      assembleCell(
        matrix,
        front.size,
        cellRows + ((start as usize) << 2),
        integerAt(cellStart, cell + 1) - start,
        addressOfReal(values, integerAt(valueStart, cell)),
        realAt(scales, cell),
      );
    }
    for (let pivot = 0; pivot < front.pivots; pivot++) {
      const entry = addressOfReal(matrix, columnOffset(pivot, front.size) + pivot);
      addReal(entry, realAt(diagonal, front.firstSlot + pivot));
    }
    if (!eliminate(front, parentRows, stack, factor)) return false;
  }
  return true;
}
