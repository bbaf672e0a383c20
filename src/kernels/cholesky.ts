import { assembleCell } from './cells';
import { columnOffset, Front, frontAt, stripBytes } from './front';
import { addReal, addressOfReal, integerAt, minusProduct, realAt, takePair } from './memory';
import {
  addColumnInPairs,
  addColumnSingly,
  factorTile,
  landInPairs,
  solveRows,
  storeColumn,
} from './tiles';

/**
 * Partial Cholesky of one front F, left-looking, a 4 × 4 tile at a time: C = Fᵢⱼ − Σₖ Lᵢₖ Lⱼₖᵀ.
 * In a pivot column C becomes a tile of L. Elsewhere it is a tile of the Schur complement, and
 * goes straight into the parent's front. Reading a tile clears it, so the stack is all zeros
 * again for the next front.
 */
function eliminate(front: Front, parentRows: usize, stack: usize, factor: usize): bool {
  const pivots = front.pivots;
  const size = front.size;
  const matrix = addressOfReal(stack, front.matrixStart);
  const parent = addressOfReal(stack, front.parentMatrixStart);
  const rowsInParent = parentRows + (((front.boundaryStart - pivots) as usize) << 2);
  let columnStrip = addressOfReal(factor, front.factorStart);

  for (let column = 0; column < size; column += 4) {
    const depth = (min(column, pivots) as usize) << 5;
    const stride = ((size - column) as usize) << 3;
    const firstColumn = addressOfReal(matrix, columnOffset(column, size));
    let rowStrip = columnStrip;
    let parent0: usize = 0;
    let parent1: usize = 0;
    let parent2: usize = 0;
    let parent3: usize = 0;
    if (column >= pivots) {
      parent0 = addressOfReal(
        parent,
        columnOffset(integerAt(rowsInParent, column), front.parentSize),
      );
      parent1 = addressOfReal(
        parent,
        columnOffset(integerAt(rowsInParent, column + 1), front.parentSize),
      );
      parent2 = addressOfReal(
        parent,
        columnOffset(integerAt(rowsInParent, column + 2), front.parentSize),
      );
      parent3 = addressOfReal(
        parent,
        columnOffset(integerAt(rowsInParent, column + 3), front.parentSize),
      );
    }

    for (let row = column; row < size; row += 4) {
      const tile = addressOfReal(firstColumn, row);
      let top0 = takePair(tile);
      let low0 = takePair(tile + 16);
      let top1 = takePair(tile + stride);
      let low1 = takePair(tile + stride + 16);
      let top2 = takePair(tile + 2 * stride);
      let low2 = takePair(tile + 2 * stride + 16);
      let top3 = takePair(tile + 3 * stride);
      let low3 = takePair(tile + 3 * stride + 16);

      const end = rowStrip + depth;
      for (let a = rowStrip, b = columnStrip; a < end; a += 32, b += 32) {
        const top = v128.load(a);
        const low = v128.load(a, 16);
        let entry = v128.load64_splat(b);
        top0 = minusProduct(top0, top, entry);
        low0 = minusProduct(low0, low, entry);
        entry = v128.load64_splat(b, 8);
        top1 = minusProduct(top1, top, entry);
        low1 = minusProduct(low1, low, entry);
        entry = v128.load64_splat(b, 16);
        top2 = minusProduct(top2, top, entry);
        low2 = minusProduct(low2, low, entry);
        entry = v128.load64_splat(b, 24);
        top3 = minusProduct(top3, top, entry);
        low3 = minusProduct(low3, low, entry);
      }

      if (column >= pivots) {
        if (row == column) {
          // The parent has no room above its diagonal, so only zeros may land there.
          top1 = f64x2.replace_lane(top1, 0, 0);
          top2 = top3 = f64x2.splat(0);
          low3 = f64x2.replace_lane(low3, 0, 0);
        }
        const rows = rowsInParent + ((row as usize) << 2);
        if (landInPairs(rows)) {
          const first = integerAt(rows, 0);
          const third = integerAt(rows, 2);
          addColumnInPairs(parent0, first, third, top0, low0);
          addColumnInPairs(parent1, first, third, top1, low1);
          addColumnInPairs(parent2, first, third, top2, low2);
          addColumnInPairs(parent3, first, third, top3, low3);
        } else {
          addColumnSingly(parent0, rows, top0, low0);
          addColumnSingly(parent1, rows, top1, low1);
          addColumnSingly(parent2, rows, top2, low2);
          addColumnSingly(parent3, rows, top3, low3);
        }
      } else if (row > column) {
        solveRows(end, columnStrip + depth, top0, top1, top2, top3);
        solveRows(end + 16, columnStrip + depth, low0, low1, low2, low3);
      } else {
        storeColumn(end, top0, low0);
        storeColumn(end + 32, top1, low1);
        storeColumn(end + 64, top2, low2);
        storeColumn(end + 96, top3, low3);
        if (!factorTile(end)) return false;
      }
      rowStrip += stripBytes(row, pivots);
    }
    columnStrip += stripBytes(column, pivots);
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
  scales: usize,
  diagonal: usize,
  stack: usize,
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
