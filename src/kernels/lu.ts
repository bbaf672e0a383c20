// P A = L U and A = L D Lᵀ on the multifrontal tree. A front is kept as two lower triangles, its own
// and its transpose's, and the factors as L and Uᵀ: so all four have the layout of Cholesky's.
import { Front, frontAt, stripBytes } from './front';
import { addReal, addressOfReal, integerAt, realAt } from './memory';
import { Fate, sweepPanel } from './panel';
import { choosePivot, eliminateColumn, exchangeRows, inFront } from './pivoting';

/** Adds a cell's matrix, scaled on both sides, to a front. Without `upper`, only its lower half. */
function assembleScaled(
  front: Front,
  lower: usize,
  upper: usize,
  rows: usize,
  unknowns: usize,
  count: i32,
  values: usize,
  scaling: usize,
): void {
  for (let b = 0; b < count; b++) {
    const column = integerAt(rows, b);
    const scale = realAt(scaling, integerAt(unknowns, b));
    for (let a = 0; a < count; a++) {
      const row = integerAt(rows, a);
      if (row < column && !upper) continue;
      const value = realAt(values, b * count + a) * realAt(scaling, integerAt(unknowns, a));
      addReal(inFront(front, lower, upper, row, column), scale * value);
    }
  }
}

/** Makes a diagonal tile whole in the lower triangle, which has room for it. */
function gatherDiagonalTile(front: Front, lower: usize, upper: usize, first: i32): void {
  for (let column = first + 1; column < first + 4; column++) {
    const diagonal = inFront(front, lower, upper, column, column);
    for (let row = first; row < column; row++) {
      const source = upper
        ? inFront(front, lower, upper, row, column)
        : inFront(front, lower, upper, column, row);
      store<f64>(addressOfReal(diagonal, row - column), load<f64>(source));
      if (upper) store<f64>(source, 0);
    }
  }
}

/** Of a symmetric matrix, Uᵀ = L D: a panel's tiles below the diagonal, scaled by their pivots. */
function scalePanel(front: Front, column: i32, leftStrip: usize, rightStrip: usize): void {
  const depth = (column as usize) << 5;
  for (let k = 0; k < 4; k++) {
    const pivot = f64x2.splat(1 / realAt(rightStrip + depth, 5 * k));
    let offset = depth + ((k as usize) << 5);
    for (let row = column + 4; row < front.size; row += 4) {
      offset += stripBytes(row - 4, front.pivots);
      v128.store(rightStrip + offset, f64x2.mul(v128.load(leftStrip + offset), pivot));
      v128.store(rightStrip + offset, f64x2.mul(v128.load(leftStrip + offset, 16), pivot), 16);
    }
  }
}

/** Crout's order, four pivots at a time: their columns of L, then their rows of U. */
function eliminate(
  front: Front,
  parentRows: usize,
  lower: usize,
  upper: usize,
  leftFactor: usize,
  rightFactor: usize,
  exchanges: usize,
): void {
  const pivots = front.pivots;
  const size = front.size;
  const left = addressOfReal(leftFactor, front.factorStart);
  const right = addressOfReal(rightFactor, front.factorStart);
  let strip: usize = 0;

  for (let at = 0; at < pivots; at += 4) {
    const l = left + strip;
    const u = right + strip;
    gatherDiagonalTile(front, lower, upper, at);
    const rest = sweepPanel(front, parentRows, lower, at, at, pivots, l, u, Fate.Stored);
    for (let column = at; column < at + 4; column++) {
      const row = upper ? choosePivot(left, column, pivots) : column;
      store<i32>(exchanges + (((front.firstSlot + column) as usize) << 2), row);
      if (row != column) exchangeRows(front, lower, upper, left, column, row);
      eliminateColumn(left, right, column, pivots);
    }
    sweepPanel(front, parentRows, lower, at, pivots, size, rest, u, Fate.Solved);
    strip += stripBytes(at, pivots);
    if (upper)
      sweepPanel(front, parentRows, upper, at, at + 4, size, right + strip, l, Fate.Solved);
    else scalePanel(front, at, l, u);
  }

  for (let at = pivots; at < size; at += 4) {
    const l = left + strip;
    const u = right + strip;
    sweepPanel(front, parentRows, lower, at, at, size, l, u, Fate.Passed);
    if (upper) sweepPanel(front, parentRows, upper, at, at, size, u, l, Fate.PassedWithoutDiagonal);
    strip += stripBytes(at, pivots);
  }
}

/**
 * Factors a range of the fronts of diag(diagonal) + S (Σₑ kₑ) S, with S = diag(scaling). Cell
 * matrices are kept by columns. With 0 for the `upper` stack, the matrix is taken to be symmetric
 * and no rows are exchanged.
 */
export function factorizeGeneral(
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
  lower: usize,
  upper: usize,
  cellDofs: usize,
  scaling: usize,
  leftFactor: usize,
  rightFactor: usize,
  exchanges: usize,
): void {
  for (let index = firstFront; index < endFront; index++) {
    const front = frontAt(fronts, index);
    for (let place = front.firstCell; place < front.endCell; place++) {
      const cell = integerAt(cellOrder, place);
      const start = integerAt(cellStart, cell);
      assembleScaled(
        front,
        lower,
        upper,
        cellRows + ((start as usize) << 2),
        cellDofs + ((start as usize) << 2),
        integerAt(cellStart, cell + 1) - start,
        addressOfReal(values, integerAt(valueStart, cell)),
        scaling,
      );
    }
    for (let pivot = 0; pivot < front.pivots; pivot++)
      addReal(
        inFront(front, lower, upper, pivot, pivot),
        realAt(diagonal, front.firstSlot + pivot),
      );
    eliminate(front, parentRows, lower, upper, leftFactor, rightFactor, exchanges);
  }
}
