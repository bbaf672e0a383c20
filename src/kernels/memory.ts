export function integerAt(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}

export function addressOfReal(array: usize, index: i32): usize {
  return array + ((index as usize) << 3);
}

export function realAt(array: usize, index: i32): f64 {
  return load<f64>(addressOfReal(array, index));
}

export function addReal(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) + value);
}

export function addPair(address: usize, pair: v128): void {
  v128.store(address, f64x2.add(v128.load(address), pair));
}

/** Reads two numbers and leaves zeros. */
export function takePair(address: usize): v128 {
  const pair = v128.load(address);
  v128.store(address, f64x2.splat(0));
  return pair;
}

/** c + a b, in two roundings: a fused one would differ from one engine to the next. */
export function plusProduct(c: v128, a: v128, b: v128): v128 {
  return f64x2.add(c, f64x2.mul(a, b));
}

/** c − a b */
export function minusProduct(c: v128, a: v128, b: v128): v128 {
  return f64x2.sub(c, f64x2.mul(a, b));
}

export function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
