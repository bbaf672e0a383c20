// A part that comes out of its mould: along the draw, material never lies behind void.
import type { Operation } from '../core/operation.ts';
import { cellCount, stridesOf, type Grid } from '../mesh/grid.ts';
import { FREE, type PassiveCells } from './passive.ts';

/** The exponent P of the smooth maximum. */
const SHARPNESS = 12;

/**
 * The rows of cells along an axis, each from where the mould leaves to where it rests. With a sign of 0
 * there are two halves, which part in the middle.
 */
export function drawLines(grid: Grid, axis: number, sign: number): number[][] {
  const [stride, count] = [stridesOf(grid.cells)[axis], grid.cells[axis]];
  const lines = [];
  for (let first = 0; first < cellCount(grid); first++) {
    if (Math.floor(first / stride) % count > 0) continue;
    const line = Array.from({ length: count }, (_, k) => first + k * stride);
    const half = Math.floor(count / 2);
    if (sign !== 0) lines.push(sign < 0 ? line : line.reverse());
    // Of an odd number, the middle cell ends both halves.
    else lines.push(line.slice(0, count - half), line.slice(half).reverse());
  }
  return lines;
}

/**
 * Each cell casts a shadow along its line: ρᴾ = S / (1 + S), where S = Σ xᴾ over the cells up to it. That
 * is a smooth running maximum, which stays below 1 and never falls.
 */
export function drawFilter(lines: number[][], count: number): Operation {
  const [value, sums, powers, derivatives, gradient] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(count),
  );
  const shared = lines.length > 1 && lines[0].at(-1) === lines[1].at(-1);
  /** The line whose sum goes on into this one's last cell, which they share. */
  const follows = (index: number): boolean => shared && index % 2 === 1;

  function pullback(outputGradient: Float64Array): Float64Array {
    for (const line of lines) {
      let carried = 0;
      for (let k = line.length - 1; k >= 0; k--) {
        const cell = line[k];
        carried += (outputGradient[cell] * value[cell]) / (sums[cell] * (1 + sums[cell]));
        gradient[cell] = carried * derivatives[cell];
      }
    }
    return gradient;
  }

  return (design) => {
    for (let cell = 0; cell < count; cell++) {
      derivatives[cell] = design[cell] ** (SHARPNESS - 1);
      powers[cell] = derivatives[cell] * design[cell];
    }
    lines.forEach((line, index) => {
      let sum = 1e-100;
      line.forEach((cell, k) => {
        sum += follows(index) && k === line.length - 1 ? sums[cell] : powers[cell];
        sums[cell] = sum;
        value[cell] = (sum / (1 + sum)) ** (1 / SHARPNESS);
      });
    });
    return { value, pullback };
  };
}

/** Passive solid casts its shadow too, and passive void needs a way out. Nothing if the two collide. */
export function drawnPassive(lines: number[][], passive: PassiveCells): PassiveCells | undefined {
  const spread = passive.slice();
  for (const line of lines) {
    const firstSolid = line.findIndex((cell) => passive[cell] === 1);
    const lastVoid = line.findLastIndex((cell) => passive[cell] === 0);
    if (firstSolid >= 0 && firstSolid < lastVoid) return undefined;
    line.forEach((cell, k) => {
      const state = k <= lastVoid ? 0 : firstSolid >= 0 && k >= firstSolid ? 1 : FREE;
      if (state !== FREE) spread[cell] = state;
    });
  }
  return spread;
}
