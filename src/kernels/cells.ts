import { columnOffset } from './front';
import {
  addPair,
  addReal,
  addressOfReal,
  integerAt,
  plusProduct,
  realAt,
  sumLanes,
} from './memory';
import { addColumnSingly } from './tiles';

/** Whether rows come as 2k and 2k + 1, as those of a free node in a plane do. */
function areInPairs(rows: usize, count: i32): bool {
  let odd = count & 1;
  for (let a = 0; a < count; a += 2)
    odd |= (integerAt(rows, a) & 1) | (integerAt(rows, a + 1) - integerAt(rows, a) - 1);
  return odd == 0;
}

function addBlock(target: usize, stride: i32, source: usize, count: i32, scale: v128): void {
  addPair(target, f64x2.mul(scale, v128.load(source)));
  addPair(addressOfReal(target, stride), f64x2.mul(scale, v128.load(addressOfReal(source, count))));
}

/** `assembleCell` in 2 × 2 blocks. What lands above the diagonal stays within its tile, where it is ignored. */
function assembleInPairs(
  matrix: usize,
  size: i32,
  rows: usize,
  count: i32,
  values: usize,
  scale: v128,
): void {
  for (let a = 0; a < count; a += 2) {
    for (let b = 0; b <= a; b += 2) {
      const first = integerAt(rows, a);
      const second = integerAt(rows, b);
      const column = min(first, second);
      const target = addressOfReal(matrix, columnOffset(column, size) + max(first, second));
      const stride = size - (column & ~3);
      const entry = select(b * count + a, a * count + b, first > second);
      addBlock(target, stride, addressOfReal(values, entry), count, scale);
      // A node may be in a cell twice, as on a periodic mesh.
      if (first == second && a != b)
        addBlock(target, stride, addressOfReal(values, b * count + a), count, scale);
    }
  }
}

/** Adds scale × a symmetric cell matrix to a front's lower triangle. Rows of −1 are left out. */
export function assembleCell(
  matrix: usize,
  size: i32,
  rows: usize,
  count: i32,
  values: usize,
  scale: f64,
): void {
  if (areInPairs(rows, count)) {
    assembleInPairs(matrix, size, rows, count, values, f64x2.splat(scale));
    return;
  }
  for (let a = 0; a < count; a++) {
    const column = integerAt(rows, a);
    if (column < 0) continue;
    const target = addressOfReal(matrix, columnOffset(column, size));
    const source = addressOfReal(values, a * count);
    for (let b = 0; b < count; b++) {
      const row = integerAt(rows, b);
      if (row >= column) addReal(addressOfReal(target, row), scale * realAt(source, b));
    }
  }
}

/** products[e] += weight × leftₑᵀ kₑ rightₑ for every cell, with kₑ its unscaled matrix. */
export function cellProducts(
  cellCount: i32,
  cellStart: usize,
  cellDofs: usize,
  valueStart: usize,
  values: usize,
  left: usize,
  right: usize,
  weight: f64,
  scratch: usize,
  products: usize,
): void {
  for (let cell = 0; cell < cellCount; cell++) {
    const start = integerAt(cellStart, cell);
    const count = integerAt(cellStart, cell + 1) - start;
    const matrix = addressOfReal(values, integerAt(valueStart, cell));
    for (let a = 0; a < count; a++) {
      store<f64>(addressOfReal(scratch, a), realAt(right, integerAt(cellDofs, start + a)));
    }

    // Two entries of kₑ rightₑ at a time; of an odd count, the last lane is multiplied by zero.
    let sum = f64x2.splat(0);
    for (let a = 0; a < count; a += 2) {
      let force = f64x2.splat(0);
      for (let b = 0; b < count; b++) {
        const entries = v128.load(addressOfReal(matrix, b * count + a));
        force = plusProduct(force, entries, v128.load64_splat(addressOfReal(scratch, b)));
      }
      const first = realAt(left, integerAt(cellDofs, start + a));
      const second = a + 1 < count ? realAt(left, integerAt(cellDofs, start + a + 1)) : 0;
      sum = plusProduct(sum, force, f64x2(first, second));
    }
    addReal(addressOfReal(products, cell), weight * sumLanes(sum));
  }
}

/** target −= (Σₑ kₑ) vector, or the same with the transpose. The kₑ are kept by columns. */
export function subtractProduct(
  cellCount: i32,
  cellStart: usize,
  cellDofs: usize,
  valueStart: usize,
  values: usize,
  transposed: bool,
  vector: usize,
  scratch: usize,
  target: usize,
): void {
  for (let cell = 0; cell < cellCount; cell++) {
    const start = integerAt(cellStart, cell);
    const count = integerAt(cellStart, cell + 1) - start;
    const matrix = addressOfReal(values, integerAt(valueStart, cell));
    const alongRow = transposed ? 1 : count;
    const alongColumn = transposed ? count : 1;
    for (let b = 0; b < count; b++) {
      store<f64>(addressOfReal(scratch, b), realAt(vector, integerAt(cellDofs, start + b)));
    }

    // Four rows at a time while they lie side by side, so that two sums run at once.
    let a = 0;
    for (; !transposed && a + 4 <= count; a += 4) {
      let top = f64x2.splat(0);
      let low = top;
      for (let b = 0; b < count; b++) {
        const entries = addressOfReal(matrix, b * count + a);
        const value = v128.load64_splat(addressOfReal(scratch, b));
        top = plusProduct(top, v128.load(entries), value);
        low = plusProduct(low, v128.load(entries, 16), value);
      }
      const rows = cellDofs + (((start + a) as usize) << 2);
      addColumnSingly(target, rows, f64x2.neg(top), f64x2.neg(low));
    }

    // Then two; of an odd count, the last is done twice and used once.
    for (; a < count; a += 2) {
      const next = min(a + 1, count - 1);
      let sums = f64x2.splat(0);
      for (let b = 0; b < count; b++) {
        const column = addressOfReal(matrix, b * alongRow);
        const entries = f64x2(realAt(column, a * alongColumn), realAt(column, next * alongColumn));
        sums = plusProduct(sums, entries, v128.load64_splat(addressOfReal(scratch, b)));
      }
      const rows = cellDofs + (((start + a) as usize) << 2);
      addReal(addressOfReal(target, integerAt(rows, 0)), -f64x2.extract_lane(sums, 0));
      if (next > a)
        addReal(addressOfReal(target, integerAt(rows, 1)), -f64x2.extract_lane(sums, 1));
    }
  }
}
