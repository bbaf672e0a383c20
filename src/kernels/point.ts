import { addPair, addReal, addressOfReal, integerAt, plusProduct, realAt } from './memory';

/** Whether any of a pair of variables' three by three entries is set. Most pairs are not coupled. */
function isCoupled(block: usize, channels: i32): bool {
  let any = false;
  for (let row = 0; row < 3; row++) {
    const entries = addressOfReal(block, row * channels);
    any = any || realAt(entries, 0) != 0 || realAt(entries, 1) != 0 || realAt(entries, 2) != 0;
  }
  return any;
}

/**
 * matrix += weight × Bᵀ (tangent) B at one point, for the variables whose `solved` is set, and clears
 * the tangent. B is `shapes`: the cell's N, then its ∂N/∂x, then its ∂N/∂y, each variable after
 * variable from `first[variable]` on. The matrix is kept by columns.
 */
export function addPointMatrix(
  variables: i32,
  solved: usize,
  first: usize,
  shapes: usize,
  tangent: usize,
  weight: f64,
  matrix: usize,
): void {
  const channels = 3 * variables;
  const size = integerAt(first, variables);
  const derivativesX = addressOfReal(shapes, size);
  const derivativesY = addressOfReal(derivativesX, size);
  for (let test = 0; test < variables; test++) {
    const from = integerAt(first, test);
    const to = integerAt(first, test + 1);
    for (let trial = 0; integerAt(solved, test) && trial < variables; trial++) {
      const i = addressOfReal(tangent, 3 * (test * channels + trial));
      if (!integerAt(solved, trial) || !isCoupled(i, channels)) continue;
      const j = addressOfReal(i, channels);
      const k = addressOfReal(j, channels);
      for (let b = integerAt(first, trial), end = integerAt(first, trial + 1); b < end; b++) {
        const n = weight * realAt(shapes, b);
        const nx = weight * realAt(derivativesX, b);
        const ny = weight * realAt(derivativesY, b);
        const value = realAt(i, 0) * n + realAt(i, 1) * nx + realAt(i, 2) * ny;
        const x = realAt(j, 0) * n + realAt(j, 1) * nx + realAt(j, 2) * ny;
        const y = realAt(k, 0) * n + realAt(k, 1) * nx + realAt(k, 2) * ny;
        const values = f64x2.splat(value);
        const xs = f64x2.splat(x);
        const ys = f64x2.splat(y);
        const column = addressOfReal(matrix, b * size);
        let a = from;
        for (; a + 1 < to; a += 2) {
          let sums = f64x2.mul(v128.load(addressOfReal(shapes, a)), values);
          sums = plusProduct(sums, v128.load(addressOfReal(derivativesX, a)), xs);
          sums = plusProduct(sums, v128.load(addressOfReal(derivativesY, a)), ys);
          addPair(addressOfReal(column, a), sums);
        }
        if (a == to) continue;
        const last =
          realAt(shapes, a) * value + realAt(derivativesX, a) * x + realAt(derivativesY, a) * y;
        addReal(addressOfReal(column, a), last);
      }
    }
  }
  // A spare line follows each block, so the last pair may overhang.
  for (let entry = 0; entry < channels * channels; entry += 2)
    v128.store(addressOfReal(tangent, entry), f64x2.splat(0));
}
