import type { Operation } from '../core/operation.ts';
import type { PassiveCells } from '../design/passive.ts';
import { upperBound, type Constraint } from '../optimize/formulation.ts';

/**
 * Passive solid is put back after the printing filter, so the filter cannot see to its support. This constraint does:
 * the 8-norm of 2 (1 − ξ) over passive solid. Below 1, no cell of it is printed at less than ½.
 */
export function supportedSolid(
  toPrinted: Operation,
  passive: PassiveCells,
): (x: Float64Array) => Constraint {
  return (x) => {
    const printed = toPrinted(x);
    const lacks = printed.value.map((xi, e) => (passive[e] === 1 ? 2 * Math.max(0, 1 - xi) : 0));
    const value = lacks.reduce((sum, lack) => sum + lack ** 8, 1e-30) ** (1 / 8);
    const gradient = printed.pullback(lacks.map((lack) => -2 * (lack / value) ** 7));
    const loose = lacks.filter((lack) => lack >= 1).length;
    return {
      ...upperBound('lack of support', { value, gradient }, 0.95),
      failure:
        loose > 0
          ? `Not all kept solid can be printed: ${loose} cells of it have nothing under them.`
          : 'Some kept solid is only just supported.',
    };
  };
}
