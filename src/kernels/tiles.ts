// What becomes of a 4 × 4 tile once earlier columns are subtracted. A tile travels in registers:
// `top2` is rows 0 and 1 of its column 2, and `low2` is rows 2 and 3. In memory, entry (i, j) of a
// tile of L is at byte 32 j + 8 i.
import { addPair, addReal, addressOfReal, integerAt, minusProduct } from './memory';

export function storeColumn(address: usize, top: v128, low: v128): void {
  v128.store(address, top);
  v128.store(address, low, 16);
}

/** Cholesky of a diagonal tile in place, leaving 1 / Lᵢᵢ. False unless it is positive definite. */
export function factorTile(tile: usize): bool {
  const r0 = 1 / sqrt(load<f64>(tile));
  const l10 = load<f64>(tile, 8) * r0;
  const l20 = load<f64>(tile, 16) * r0;
  const l30 = load<f64>(tile, 24) * r0;
  const r1 = 1 / sqrt(load<f64>(tile, 40) - l10 * l10);
  const l21 = (load<f64>(tile, 48) - l20 * l10) * r1;
  const l31 = (load<f64>(tile, 56) - l30 * l10) * r1;
  const r2 = 1 / sqrt(load<f64>(tile, 80) - l20 * l20 - l21 * l21);
  const l32 = (load<f64>(tile, 88) - l30 * l20 - l31 * l21) * r2;
  const r3 = 1 / sqrt(load<f64>(tile, 120) - l30 * l30 - l31 * l31 - l32 * l32);
  storeColumn(tile, f64x2(r0, l10), f64x2(l20, l30));
  storeColumn(tile + 32, f64x2(0, r1), f64x2(l21, l31));
  storeColumn(tile + 64, f64x2(0, 0), f64x2(r2, l32));
  storeColumn(tile + 96, f64x2(0, 0), f64x2(0, r3));
  return isFinite(r0 + r1 + r2 + r3);
}

/** Solves X Lᵀ = C for two rows of a tile, where L is the factored tile on the diagonal above. */
export function solveRows(
  target: usize,
  diagonal: usize,
  c0: v128,
  c1: v128,
  c2: v128,
  c3: v128,
): void {
  const x0 = f64x2.mul(c0, v128.load64_splat(diagonal));
  c1 = minusProduct(c1, x0, v128.load64_splat(diagonal, 8));
  c2 = minusProduct(c2, x0, v128.load64_splat(diagonal, 16));
  c3 = minusProduct(c3, x0, v128.load64_splat(diagonal, 24));
  const x1 = f64x2.mul(c1, v128.load64_splat(diagonal, 40));
  c2 = minusProduct(c2, x1, v128.load64_splat(diagonal, 48));
  c3 = minusProduct(c3, x1, v128.load64_splat(diagonal, 56));
  const x2 = f64x2.mul(c2, v128.load64_splat(diagonal, 80));
  c3 = minusProduct(c3, x2, v128.load64_splat(diagonal, 88));
  v128.store(target, x0);
  v128.store(target, x1, 32);
  v128.store(target, x2, 64);
  v128.store(target, f64x2.mul(c3, v128.load64_splat(diagonal, 120)), 96);
}

/** Whether four rows land in the parent as two adjacent pairs, as they nearly always do. */
export function landInPairs(rows: usize): bool {
  return (
    integerAt(rows, 1) == integerAt(rows, 0) + 1 && integerAt(rows, 3) == integerAt(rows, 2) + 1
  );
}

export function addColumnInPairs(
  column: usize,
  first: i32,
  third: i32,
  top: v128,
  low: v128,
): void {
  addPair(addressOfReal(column, first), top);
  addPair(addressOfReal(column, third), low);
}

export function addColumnSingly(column: usize, rows: usize, top: v128, low: v128): void {
  addReal(addressOfReal(column, integerAt(rows, 0)), f64x2.extract_lane(top, 0));
  addReal(addressOfReal(column, integerAt(rows, 1)), f64x2.extract_lane(top, 1));
  addReal(addressOfReal(column, integerAt(rows, 2)), f64x2.extract_lane(low, 0));
  addReal(addressOfReal(column, integerAt(rows, 3)), f64x2.extract_lane(low, 1));
}
