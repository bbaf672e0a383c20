import { identity, type Operation } from '../core/operation.ts';
import { cellCount, stridesOf, type Grid } from '../mesh/grid.ts';

/**
 * Makes a cell field the same on both sides of the domain's middle, across each of these axes: every
 * cell takes the mean of itself and its images. The map is its own transpose.
 */
export function mirrorSymmetry(grid: Grid, axes: number[]): Operation {
  if (axes.length === 0) return identity;
  const strides = stridesOf(grid.cells);
  const [value, gradient] = [0, 1].map(() => new Float64Array(cellCount(grid)));

  function average(source: Float64Array, target: Float64Array): Float64Array {
    target.set(source);
    for (const axis of axes) {
      const count = grid.cells[axis];
      for (let cell = 0; cell < target.length; cell++) {
        const place = Math.floor(cell / strides[axis]) % count;
        const image = cell + (count - 1 - 2 * place) * strides[axis];
        if (image > cell) target[cell] = target[image] = (target[cell] + target[image]) / 2;
      }
    }
    return target;
  }
  return (field) => ({
    value: average(field, value),
    pullback: (outputGradient) => average(outputGradient, gradient),
  });
}
