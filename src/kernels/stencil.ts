import { addressOfReal, integerAt, plusProduct } from './memory';

/**
 * target[i] = Σₜ weights[t] source[i + offsets[t]] along one row, 16 cells at a time. Both arrays
 * must have room for the last block to overhang.
 */
export function applyStencil(
  source: usize,
  target: usize,
  length: i32,
  offsets: usize,
  weights: usize,
  tapCount: i32,
): void {
  for (let start = 0; start < length; start += 16) {
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    let sum4 = sum0;
    let sum5 = sum0;
    let sum6 = sum0;
    let sum7 = sum0;
    for (let tap = 0; tap < tapCount; tap++) {
      const cells = addressOfReal(source, start + integerAt(offsets, tap));
      const weight = v128.load64_splat(addressOfReal(weights, tap));
      sum0 = plusProduct(sum0, weight, v128.load(cells));
      sum1 = plusProduct(sum1, weight, v128.load(cells, 16));
      sum2 = plusProduct(sum2, weight, v128.load(cells, 32));
      sum3 = plusProduct(sum3, weight, v128.load(cells, 48));
      sum4 = plusProduct(sum4, weight, v128.load(cells, 64));
      sum5 = plusProduct(sum5, weight, v128.load(cells, 80));
      sum6 = plusProduct(sum6, weight, v128.load(cells, 96));
      sum7 = plusProduct(sum7, weight, v128.load(cells, 112));
    }
    const block = addressOfReal(target, start);
    v128.store(block, sum0);
    v128.store(block, sum1, 16);
    v128.store(block, sum2, 32);
    v128.store(block, sum3, 48);
    v128.store(block, sum4, 64);
    v128.store(block, sum5, 80);
    v128.store(block, sum6, 96);
    v128.store(block, sum7, 112);
  }
}

/** Row k of the target becomes the sum of the source's rows k above and k below `middle`. */
export function foldRows(middle: usize, stride: i32, reach: i32, target: usize): void {
  for (let k = 0; k <= reach; k++) {
    const above = addressOfReal(middle, k * stride);
    const below = addressOfReal(middle, -k * stride);
    const sums = addressOfReal(target, k * stride);
    for (let i = 0; i < stride; i += 2) {
      const pair = f64x2.add(
        v128.load(addressOfReal(above, i)),
        v128.load(addressOfReal(below, i)),
      );
      v128.store(addressOfReal(sums, i), pair);
    }
  }
}
