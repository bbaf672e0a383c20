import { Front, frontAt, stripBytes } from './front';
import {
  addPair,
  addReal,
  addressOfReal,
  integerAt,
  plusProduct,
  realAt,
  sumLanes,
} from './memory';
import { exchange } from './pivoting';
import { addColumnSingly } from './tiles';

/** Under a point load, all fronts are so but those on the way from it to the root. */
function isUnloaded(front: Front, vector: usize): bool {
  for (let slot = front.firstSlot; slot < front.firstSlot + front.pivots; slot++)
    if (realAt(vector, slot) != 0) return false;
  return true;
}

/** One front's share of L y = b. */
function forward(front: Front, boundarySlots: usize, factor: usize, vector: usize): void {
  const pivots = front.pivots;
  const own = addressOfReal(vector, front.firstSlot);
  let strip = addressOfReal(factor, front.factorStart);

  for (let row = 0; row < front.size; row += 4) {
    let top = f64x2.splat(0);
    let low = f64x2.splat(0);
    const end = addressOfReal(own, min(row, pivots));
    for (let known = own; known < end; known += 16, strip += 64) {
      const first = v128.load64_splat(known);
      const second = v128.load64_splat(known, 8);
      const topTerms = plusProduct(
        f64x2.mul(v128.load(strip), first),
        v128.load(strip, 32),
        second,
      );
      const lowTerms = plusProduct(
        f64x2.mul(v128.load(strip, 16), first),
        v128.load(strip, 48),
        second,
      );
      top = f64x2.sub(top, topTerms);
      low = f64x2.sub(low, lowTerms);
    }

    if (row < pivots) {
      addPair(end, top);
      addPair(end + 16, low);
      for (let j = 0; j < 4; j++) {
        const value = realAt(end, j) * realAt(strip, 5 * j);
        store<f64>(addressOfReal(end, j), value);
        for (let i = j + 1; i < 4; i++) {
          addReal(addressOfReal(end, i), -realAt(strip, 4 * j + i) * value);
        }
      }
      strip += 128;
    } else {
      const place = front.boundaryStart + row - pivots;
      addColumnSingly(vector, boundarySlots + ((place as usize) << 2), top, low);
    }
  }
}

/** One front's share of Lᵀ x = y. `sums` holds two partial sums for each pivot. */
function backward(
  front: Front,
  boundarySlots: usize,
  factorEnd: usize,
  sums: usize,
  vector: usize,
): void {
  const pivots = front.pivots;
  const own = addressOfReal(vector, front.firstSlot);
  memory.fill(sums, 0, (pivots as usize) << 4);
  let strip = factorEnd;

  for (let row = front.size - 4; row >= 0; row -= 4) {
    strip -= stripBytes(row, pivots);
    let top: v128;
    let low: v128;
    if (row < pivots) {
      const unknowns = addressOfReal(own, row);
      const tile = addressOfReal(strip, 4 * row);
      for (let j = 3; j >= 0; j--) {
        let value = realAt(unknowns, j) - sumLanes(v128.load(addressOfReal(sums, 2 * (row + j))));
        for (let i = j + 1; i < 4; i++) value -= realAt(tile, 4 * j + i) * realAt(unknowns, i);
        store<f64>(addressOfReal(unknowns, j), value * realAt(tile, 5 * j));
      }
      top = v128.load(unknowns);
      low = v128.load(unknowns, 16);
    } else {
      const place = front.boundaryStart + row - pivots;
      top = f64x2(
        realAt(vector, integerAt(boundarySlots, place)),
        realAt(vector, integerAt(boundarySlots, place + 1)),
      );
      low = f64x2(
        realAt(vector, integerAt(boundarySlots, place + 2)),
        realAt(vector, integerAt(boundarySlots, place + 3)),
      );
    }

    // From the strip's end to its start, so that the whole sweep reads memory in one direction.
    for (let column = min(row, pivots) - 1; column >= 0; column--) {
      const entries = addressOfReal(strip, 4 * column);
      const terms = plusProduct(f64x2.mul(v128.load(entries), top), v128.load(entries, 16), low);
      addPair(addressOfReal(sums, 2 * column), terms);
    }
  }
}

/** Repeats a front's row exchanges on its part of the vector, or undoes them. */
function permute(front: Front, exchanges: usize, vector: usize, undo: bool): void {
  const own = addressOfReal(vector, front.firstSlot);
  for (let k = 0; k < front.pivots; k++) {
    const row = undo ? front.pivots - 1 - k : k;
    const other = integerAt(exchanges, front.firstSlot + row);
    exchange(addressOfReal(own, row), addressOfReal(own, other));
  }
}

/**
 * Overwrites b, given in elimination order, with the solution of (first) (second)ᵀ x = b: L and L
 * for Cholesky, L and Uᵀ with the row exchanges before, or Uᵀ and L with them after for the
 * transposed matrix. An address of 0 stands for no exchanges.
 */
export function substitute(
  fronts: usize,
  frontCount: i32,
  boundarySlots: usize,
  first: usize,
  second: usize,
  factorLength: i32,
  exchangesBefore: usize,
  exchangesAfter: usize,
  sums: usize,
  vector: usize,
): void {
  for (let index = 0; index < frontCount; index++) {
    const front = frontAt(fronts, index);
    if (isUnloaded(front, vector)) continue;
    if (exchangesBefore) permute(front, exchangesBefore, vector, false);
    forward(front, boundarySlots, first, vector);
  }
  let factorEnd = factorLength;
  for (let index = frontCount - 1; index >= 0; index--) {
    const front = frontAt(fronts, index);
    backward(front, boundarySlots, addressOfReal(second, factorEnd), sums, vector);
    if (exchangesAfter) permute(front, exchangesAfter, vector, true);
    factorEnd = front.factorStart;
  }
}
