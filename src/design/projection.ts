import type { Operation } from '../core/operation.ts';
import { pointwise } from './pointwise.ts';

/** Several times quicker than the built-in one, and as exact in absolute terms. */
const tanh = (x: number): number => 1 - 2 / (Math.exp(2 * x) + 1);

/**
 * A smooth step at η that sharpens with β (Wang, Lazarov and Sigmund 2011):
 * ρ = (tanh βη + tanh β(x − η)) / (tanh βη + tanh β(1 − η)).
 */
export function tanhProjection(cellCount: number, beta: number, eta: number): Operation {
  const below = tanh(beta * eta);
  const span = below + tanh(beta * (1 - eta));
  return pointwise(cellCount, (filtered, value, derivative) => {
    for (let e = 0; e < cellCount; e++) {
      const step = tanh(beta * (filtered[e] - eta));
      value[e] = (below + step) / span;
      derivative[e] = (beta * (1 - step * step)) / span;
    }
  });
}

/** Solid in the densest cells and void in the rest, with as much material as before. */
export function threshold(density: ArrayLike<number>): Float64Array {
  const cells = Array.from(density, (_, cell) => cell).sort((a, b) => density[b] - density[a]);
  const volume = cells.reduce((sum, cell) => sum + density[cell], 0);
  const crisp = new Float64Array(density.length);
  for (const cell of cells.slice(0, Math.round(volume))) crisp[cell] = 1;
  return crisp;
}
