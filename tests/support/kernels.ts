import { expectArraysClose } from './numbers.ts';

export function forceOf(kernel, state, cell = 0) {
  const force = new Float64Array(state.length);
  kernel(cell, state, force);
  return force;
}

export function tangentOf(kernel, state, cell = 0) {
  const tangent = new Float64Array(state.length ** 2);
  kernel(cell, state, new Float64Array(state.length), tangent);
  return tangent;
}

/** A cell kernel's tangent against central differences of its force. */
export function expectTrueTangent(kernel, state, tolerance = 1e-7, step = 1e-6) {
  const differences = [...state].flatMap((value, k) => {
    const [above, below] = [step, -step].map((by) => forceOf(kernel, state.with(k, value + by)));
    return [...above].map((force, row) => (force - below[row]) / (2 * step));
  });
  expectArraysClose(tangentOf(kernel, state), differences, tolerance);
}
