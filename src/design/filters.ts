import type { Operation } from '../core/operation.ts';
import type { Convolution } from './stencil.ts';

/** x̃ = (H x) / (H 1): each cell becomes the weighted mean of its neighbourhood. */
export function densityFilter(convolve: Convolution, cellCount: number): Operation {
  const totals = new Float64Array(cellCount).fill(1);
  convolve(totals, totals);
  const value = new Float64Array(cellCount);
  const gradient = new Float64Array(cellCount);

  function pullback(outputGradient: Float64Array): Float64Array {
    for (let e = 0; e < cellCount; e++) gradient[e] = outputGradient[e] / totals[e];
    convolve(gradient, gradient);
    return gradient;
  }

  return (design) => {
    convolve(design, value);
    for (let e = 0; e < cellCount; e++) value[e] /= totals[e];
    return { value, pullback };
  };
}

export type GradientSmoother = (design: Float64Array, gradient: Float64Array) => Float64Array;

/**
 * Sigmund's sensitivity filter: g̃ = mean(x g) / max(10⁻³, x). It is a heuristic, and the
 * derivative of nothing, which is why it is not an `Operation`.
 */
export function sensitivityFilter(average: Operation, cellCount: number): GradientSmoother {
  const smoothed = new Float64Array(cellCount);
  return (design, gradient) => {
    for (let e = 0; e < cellCount; e++) smoothed[e] = design[e] * gradient[e];
    const { value } = average(smoothed);
    for (let e = 0; e < cellCount; e++) smoothed[e] = value[e] / Math.max(1e-3, design[e]);
    return smoothed;
  };
}
