import type { Operation } from '../core/operation.ts';

/** An operation that acts on each cell alone. `fill` writes every value and its derivative. */
export function pointwise(
  cellCount: number,
  fill: (input: Float64Array, value: Float64Array, derivative: Float64Array) => void,
): Operation {
  const value = new Float64Array(cellCount);
  const derivative = new Float64Array(cellCount);
  const gradient = new Float64Array(cellCount);

  function pullback(outputGradient: Float64Array): Float64Array {
    for (let e = 0; e < cellCount; e++) gradient[e] = derivative[e] * outputGradient[e];
    return gradient;
  }

  return (input) => {
    fill(input, value, derivative);
    return { value, pullback };
  };
}

export const scaledBy = (factors: Float64Array): Operation =>
  pointwise(factors.length, (input, value, derivative) => {
    for (let e = 0; e < factors.length; e++) value[e] = factors[e] * input[e];
    derivative.set(factors);
  });
