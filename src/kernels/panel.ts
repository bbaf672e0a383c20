// The inner loop of every factorization: four columns of a front, left-looking.
import { columnOffset, Front, stripBytes } from './front';
import { addressOfReal, integerAt, minusProduct, takePair } from './memory';
import { addColumnInPairs, addColumnSingly, landInPairs, solveRows, storeColumn } from './tiles';

/** What becomes of a finished tile. */
export const enum Fate {
  /** It goes into the factor as it is, to be factored there. */
  Stored,
  /** It goes into the factor, divided by the diagonal tile of the column's strip. */
  Solved,
  /** It is part of the Schur complement, and goes straight into the parent's front. */
  Passed,
  /** The same for a transposed upper triangle, which leaves the diagonal to the lower one. */
  PassedWithoutDiagonal,
}

function columnInParent(front: Front, stack: usize, rowsInParent: usize, column: i32): usize {
  const offset = columnOffset(integerAt(rowsInParent, column), front.parentSize);
  return addressOfReal(stack, front.parentMatrixStart + offset);
}

/**
 * C = Fᵢⱼ − Σₖ Aᵢₖ Bⱼₖᵀ, a 4 × 4 tile at a time, for a range of rows. `rowStrip` is the first row's
 * strip of A, and `columnStrip` the column's strip of B; for Cholesky both are of L. Reading a tile
 * of F clears it, so the stack is all zeros again for the next front. Returns the next strip of A.
 */
export function sweepPanel(
  front: Front,
  parentRows: usize,
  stack: usize,
  column: i32,
  firstRow: i32,
  endRow: i32,
  rowStrip: usize,
  columnStrip: usize,
  fate: Fate,
): usize {
  const pivots = front.pivots;
  const depth = (min(column, pivots) as usize) << 5;
  const stride = ((front.size - column) as usize) << 3;
  const firstColumn = addressOfReal(stack, front.matrixStart + columnOffset(column, front.size));
  const rowsInParent = parentRows + (((front.boundaryStart - pivots) as usize) << 2);
  const passed = fate >= Fate.Passed;
  const parent0 = passed ? columnInParent(front, stack, rowsInParent, column) : 0;
  const parent1 = passed ? columnInParent(front, stack, rowsInParent, column + 1) : 0;
  const parent2 = passed ? columnInParent(front, stack, rowsInParent, column + 2) : 0;
  const parent3 = passed ? columnInParent(front, stack, rowsInParent, column + 3) : 0;

  for (let row = firstRow; row < endRow; row += 4) {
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

    if (passed) {
      if (row == column) {
        // The parent has no room above its diagonal, so only zeros may land there.
        top1 = f64x2.replace_lane(top1, 0, 0);
        top2 = top3 = f64x2.splat(0);
        low3 = f64x2.replace_lane(low3, 0, 0);
        if (fate == Fate.PassedWithoutDiagonal) {
          top0 = f64x2.replace_lane(top0, 0, 0);
          low2 = f64x2.replace_lane(low2, 0, 0);
          top1 = low3 = f64x2.splat(0);
        }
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
    } else if (fate == Fate.Solved) {
      solveRows(end, columnStrip + depth, top0, top1, top2, top3);
      solveRows(end + 16, columnStrip + depth, low0, low1, low2, low3);
    } else {
      storeColumn(end, top0, low0);
      storeColumn(end + 32, top1, low1);
      storeColumn(end + 64, top2, low2);
      storeColumn(end + 96, top3, low3);
    }
    rowStrip += stripBytes(row, pivots);
  }
  return rowStrip;
}
